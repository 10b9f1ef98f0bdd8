# Rscript mixed_model.R LIBRARY CELLS FITTED: fits the cells, writes their fitted counts and
# prints the CPU seconds of the fit alone. Both libraries run with their default options.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(arguments[1], character.only = TRUE))
cells <- read.csv(arguments[2], colClasses = c(locality = "factor", group = "factor"))
formula <- reformulate(c(
  grep("^x", names(cells), value = TRUE), "offset(log(exposure))",
  "(1 | locality)", "(0 + time | locality)", "(1 | group)", "(0 + time | group)"
), response = "events")
fitter <- if (arguments[1] == "lme4") glmer else glmmTMB
took <- system.time(model <- fitter(formula, data = cells, family = poisson))
write(fitted(model), arguments[3], ncolumns = 1)
cat(took[["user.self"]] + took[["sys.self"]])
