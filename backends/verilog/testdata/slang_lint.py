"""Runs slang on the command line's arguments. Its Python package has no command."""

import shlex
import sys

import pyslang

driver = pyslang.driver.Driver()
driver.addStandardArgs()
command = shlex.join(["slang", *sys.argv[1:]])
clean = (
    driver.parseCommandLine(command, pyslang.driver.CommandLineOptions())
    and driver.processOptions()
    and driver.parseAllSources()
    and driver.runFullCompilation(quiet=True)
)
sys.exit(not clean)
