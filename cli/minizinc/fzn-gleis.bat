@echo off
rem MiniZinc starts a program with no subcommand, so this adds "fzn".
"%~dp0..\bin\gleis.bat" fzn %*
