"""The person-level simulation, after the California Department of Finance's 2016 baseline.

People with the same age, sex and race share their risks, so a locality's register is held as a
count per cell. Every draw has the distribution that one draw per person would have.
"""
