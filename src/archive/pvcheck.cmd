@echo off
rem Runs pvcheck. JAVA_HOME picks the JDK; PVCHECK_JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo pvcheck: java was not found. Install a JDK 17 or later, or set JAVA_HOME. 1>&2
  exit /b 4
)
"%JAVA%" "-Dpvcheck.home=%~dp0." -XX:+UseSerialGC %PVCHECK_JAVA_OPTS% -jar "%~dp0pvcheck.jar" %*
exit /b %ERRORLEVEL%
