"""Find the area that a table means by a name, a county's own code, or a state's `SS000`."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from cohortcast.fetch.states import all_states

# An area as a table gives it: the id or name, and any name and state in columns of their own.
Mention = tuple[str, str | None, str | None]

_KIND = re.compile(
    r" (city and borough|census area|planning region|county|co|parish|borough|municipality"
    r"|municipio|city|town|township|village|cdp)$"
)
_NUMBER = re.compile(r"(?:\d{7}US)?(\d+)(?:[.,]0+)?")


@dataclass(frozen=True)
class Area:
    area_id: str
    name: str
    level: str
    parent_id: str | None


class Gazetteer:
    """The areas of a dataset, by id and by name."""

    def __init__(self, areas: Iterable[Area], old_ids: Iterable[str] = ()) -> None:
        self.areas: dict[str, Area] = {}
        self._named: dict[str, set[str]] = defaultdict(set)
        for area in dict.fromkeys(areas):
            self.areas.setdefault(area.area_id, area)
            name = _plain(area.name)
            self._named[name].add(area.area_id)
            self._named[_KIND.sub("", name)].add(area.area_id)
        self._ids = {_number(area_id): area_id for area_id in (*old_ids, *self.areas)}
        self._postal = {_plain(state.name): state.postal_code.lower() for state in all_states()}

    def knows(self, area_id: str) -> bool:
        return _number(area_id) in self._ids

    def sole_region(self, area_ids: Iterable[str]) -> str | None:
        """The one region of these areas, or of all areas if none of these is known."""
        known = {self._ids.get(_number(area_id)) for area_id in area_ids}
        regions = {self.region(each) for each in known & self.areas.keys() or self.areas if each}
        return regions.pop() if len(regions) == 1 else None

    def level(self, area_id: str) -> str | None:
        area = self.areas.get(self._ids.get(_number(area_id), ""))
        return area.level if area else None

    def find(self, mentions: Collection[Mention]) -> dict[Mention, set[str]]:
        """The areas that each mention may mean, unless it is an id as it stands."""
        if by_county := self._by_county_code(mentions):
            return by_county
        unknown = [mention for mention in mentions if not self.knows(mention[0])]
        found = self._by_name([each for each in unknown if not _NUMBER.fullmatch(each[0])])
        for mention in unknown:
            code = _number(mention[0])
            state = code[:-3] if len(code) > 3 and code.endswith("000") else f"{code}000"
            if code.isdigit() and len(code) <= 5 and self.level(state) == "region":
                found[mention] = {self._ids[state]}
        return found

    def _by_county_code(self, mentions: Collection[Mention]) -> dict[Mention, set[str]]:
        """A column of three digits at most, with 000 for the state."""
        if not all(re.fullmatch(r"\d{1,3}", _number(area_id)) for area_id, _, _ in mentions):
            return {}
        found: dict[Mention, set[str]] = {}
        regions = [id_ for id_, area in self.areas.items() if area.level == "region"]
        for mention in mentions:
            code, name, state = mention
            county = _number(code).zfill(3).replace("000", "")
            ids = {region + county for region in regions if region + county in self.areas}
            ids = {area_id for area_id in ids if not state or self._lies_in(area_id, state)}
            found[mention] = ids & self._candidates(name or "", None) or ids
        as_they_stand = sum(self.knows(area_id) for area_id, _, _ in mentions)
        if sum(map(bool, found.values())) <= max(as_they_stand, len(mentions) / 2):
            return {}
        return self._narrowed(found, self.region)

    def _by_name(self, mentions: Collection[Mention]) -> dict[Mention, set[str]]:
        found = {mention: self._candidates(mention[0], mention[2]) for mention in mentions}
        found = self._narrowed(found, self.region)
        # Beside `Richmond city`, a bare `Richmond` is the county.
        claimed = {area_id for ids in found.values() if len(ids) == 1 for area_id in ids}
        found = {mention: ids - claimed or ids for mention, ids in found.items()}
        return self._narrowed(found, self.level)

    def _candidates(self, name: str, state: str | None) -> set[str]:
        ids = self._named.get(_plain(name)) or self._named.get(_plain(name).removesuffix(" total"))
        if not ids and "," in name:
            name, state = name.rsplit(",", 1)
            ids = self._named.get(_plain(name))
        if not ids and (short := re.sub(r" co$", " county", _plain(name))) != _plain(name):
            ids = self._named.get(short)
        return {area_id for area_id in ids or () if not state or self._lies_in(area_id, state)}

    def _lies_in(self, area_id: str, state: str) -> bool:
        """False only for an area of another state, since a table may call its own anything."""
        wanted = _plain(state)
        region = self.areas[self.region(area_id)]
        name = _plain(region.name)
        if wanted in (name, self._postal.get(name)) or _number(state.strip()) == _number(
            region.area_id
        ):
            return True
        is_a_state = wanted in self._postal or wanted in self._postal.values() or wanted.isdigit()
        is_a_region = any(self.level(other) == "region" for other in self._named.get(wanted, ()))
        return not is_a_region and not (is_a_state and (name in self._postal or wanted.isdigit()))

    def region(self, area_id: str) -> str:
        for _ in ("place", "locality"):
            area = self.areas[area_id]
            if area.level != "region" and area.parent_id:
                parent = self._ids.get(_number(area.parent_id), "")
                area_id = parent if parent in self.areas else area_id
        return area_id

    @staticmethod
    def _narrowed(
        found: Mapping[Mention, set[str]], trait: Callable[[str], str | None]
    ) -> dict[Mention, set[str]]:
        """Where all of a table's sure areas share a region or a level, so do the others."""
        sure = Counter(trait(next(iter(ids))) for ids in found.values() if len(ids) == 1)
        sure.pop("region", None)
        if len(sure) != 1:
            return dict(found)
        return {
            mention: {area_id for area_id in ids if trait(area_id) in sure} or ids
            for mention, ids in found.items()
        }


def _number(area_id: str) -> str:
    match = _NUMBER.fullmatch(area_id)
    return match[1].lstrip("0") or "0" if match else area_id


@cache
def _plain(name: str) -> str:
    """Without case, accents, punctuation and footnote marks."""
    letters = unicodedata.normalize(
        "NFKD", re.sub(r"\[\w{1,2}\]|\(\w\)|[¹²³]", "", name).casefold()
    )
    text = "".join(char for char in letters if not unicodedata.combining(char))
    words = re.findall(
        r"[^\W_]+", text.replace("&", " and ").replace("'", "").replace("\u2019", "")
    )
    return " ".join("st" if word == "saint" else word for word in words)
