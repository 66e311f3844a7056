"""The reports of `drillcalc calc`."""
