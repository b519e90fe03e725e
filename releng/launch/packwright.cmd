@echo off
rem Starts an installation: this script's folder, or PACKWRIGHT_HOME. PACKWRIGHT_OPTS adds JVM options.
setlocal EnableExtensions DisableDelayedExpansion
set "PW_HOME=%~dp0."
if defined PACKWRIGHT_HOME set "PW_HOME=%PACKWRIGHT_HOME%\."
for %%H in ("%PW_HOME%") do set "PW_HOME=%%~fH"

set "PW_JDK="
rem A line is expanded before its "if" is tested, and removing quotes from an unset variable garbles it.
if not defined JAVA_HOME goto search
call :try "%JAVA_HOME:"=%"
:search
for %%J in (javac.exe) do set "PW_JAVAC=%%~$PATH:J"
if defined PW_JAVAC call :try "%PW_JAVAC%\..\.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do call :tryAllIn "%ProgramFiles%\%%~V"
call :tryAllIn "%USERPROFILE%\.jdks"
if not defined PW_JDK (
  >&2 echo packwright: no JDK 25 or later was found; install one, or point JAVA_HOME at it.
  exit /b 1
)

set "PW_LAUNCHER="
if not exist "%PW_HOME%\plugins" goto check
pushd "%PW_HOME%\plugins"
for %%F in (org.packwright.launcher_*.jar) do set "PW_LAUNCHER=%PW_HOME%\plugins\%%F"
for %%F in (org.eclipse.osgi_*.jar) do set "PW_EQUINOX=%PW_HOME%\plugins\%%F"
popd
:check
if not defined PW_LAUNCHER (
  >&2 echo packwright: "%PW_HOME%" is no installation of Packwright; unpack the whole archive.
  exit /b 1
)
set "PW_MAIN=Main"
if "%~1"=="ui" if not "%~2"=="--help" if not "%~2"=="-h" set "PW_MAIN=WorkbenchMain"

"%PW_JDK%\bin\java.exe" --enable-native-access=ALL-UNNAMED -XX:+UseSerialGC -XX:+UseCompactObjectHeaders -Xms128m -Xss16m -XX:-UsePerfData ^
  -Djdk.reflect.useNativeAccessorOnly=true -Xlog:disable -Xlog:all=warning:stderr "-Dpackwright.home=%PW_HOME%" %PACKWRIGHT_OPTS% ^
  -cp "%PW_LAUNCHER%;%PW_EQUINOX%" org.packwright.launcher.%PW_MAIN% %*
exit /b %ERRORLEVEL%

rem Tries the folders within a folder.
:tryAllIn
if not exist "%~1" exit /b
pushd "%~1"
for /d %%J in (*) do call :try "%~1\%%J"
popd
exit /b

rem Takes the folder if it is the first JDK 25 or later. Its release file has a line JAVA_VERSION="25.0.1".
:try
if defined PW_JDK exit /b
if not exist "%~1\bin\javac.exe" exit /b
if not exist "%~1\release" exit /b
set "PW_VERSION=0"
for /f "usebackq tokens=1,2 delims==" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set "PW_VERSION=%%~B"
for /f "delims=.-+" %%M in ("%PW_VERSION%") do if %%M GEQ 25 set "PW_JDK=%~f1"
exit /b
