@echo off
rem Runs Gleis. JAVA_HOME chooses the Java, and GLEIS_OPTS (or JAVA_OPTS) adds options for it.
setlocal

for %%F in ("%~dp0..") do set "GLEIS_ROOT=%%~fF"
if not defined GLEIS_HOME set "GLEIS_HOME=%GLEIS_ROOT%"

set "GLEIS_JAVA=java"
if defined JAVA_HOME set "GLEIS_JAVA=%JAVA_HOME%\bin\java"

"%GLEIS_JAVA%" %JAVA_OPTS% %GLEIS_OPTS% "-Dgleis.home=%GLEIS_HOME%" -cp "%GLEIS_ROOT%\lib\*" org.gleis.cli.Main %*
exit /b %ERRORLEVEL%
