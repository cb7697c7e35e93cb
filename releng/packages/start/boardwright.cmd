@echo off
rem Starts Boardwright: the workbench for "ide [PATH]", and the command line for anything else.
setlocal EnableExtensions DisableDelayedExpansion
set "bw_home=%~dp0"
set "bw_cache=%LOCALAPPDATA%\Boardwright\cache"
set "bw_java="

call :try_java "%bw_home%runtime\bin\java.exe"
if defined JAVA_HOME call :try_java "%JAVA_HOME:"=%\bin\java.exe"
for %%j in (java.exe) do call :try_java "%%~$PATH:j"
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu) do (
    for /d %%d in ("%ProgramFiles%\%%~v\*") do call :try_java "%%~d\bin\java.exe"
)
if not defined bw_java (
    >&2 echo boardwright: Java 17 or later is needed. Install it, or set JAVA_HOME to it.
    exit /b 127
)
if not exist "%bw_cache%" mkdir "%bw_cache%" 2>nul
set "bw_options=%BOARDWRIGHT_JAVA_OPTIONS%"
if %bw_version% geq 23 set "bw_options=--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED %bw_options%"

rem "ide" with an option or with several paths goes to the command line, which explains its usage.
if not "%~1"=="ide" goto command_line
if not "%~3"=="" goto command_line
set "bw_path=%~2"
if not defined bw_path goto workbench
if not "%bw_path:~0,1%"=="-" goto workbench

:command_line
set "bw_archive="
if %bw_version% geq 19 set bw_archive=-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%bw_cache%\classes-%bw_version%"
"%bw_java%" "@%bw_home%lib\java.options" %bw_archive% %bw_options% -jar "%bw_home%lib\boardwright.jar" %*
exit /b %errorlevel%

:workbench
if not exist "%bw_home%workbench" (
    >&2 echo boardwright: this package has the command line alone. The workbench is in the package for your system.
    exit /b 2
)
set "bw_open="
if not defined bw_path goto start_workbench
if not exist "%bw_path%" goto no_such_path
rem Java would read a backslash before the closing quote as an escape.
set "bw_path=%~f2"
if "%bw_path:~-1%"=="\" set "bw_path=%bw_path%."
set bw_open=--open "%bw_path%"

:start_workbench
rem Wine, on which this script is tested, expands no wildcard in quotes.
pushd "%bw_home%workbench\plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "bw_launcher=%%f"
for %%f in (org.boardwright.app_*.jar) do set "bw_build=%%~nf"
popd
start "" "%bw_java:~0,-4%w.exe" "@%bw_home%lib\java.options" %bw_options% "-Dboardwright.examples=%bw_home%examples" -jar "%bw_home%workbench\plugins\%bw_launcher%" -name Boardwright -configuration "%bw_cache%\%bw_build%" -data @noDefault %bw_open%
exit /b 0

:no_such_path
>&2 echo boardwright: "%bw_path%": no such file or folder. Name a project folder or a .boards file.
exit /b 2

rem Sets bw_java and bw_version if none has been found yet and the argument is Java 17 or later.
:try_java
if defined bw_java exit /b
if not exist "%~1" exit /b
set "bw_candidate=%~1"
set "bw_version=0"
for /f "tokens=4" %%v in ('call "%%bw_candidate%%" -fullversion 2^>^&1') do set "bw_version=%%~v"
for /f "delims=.-+" %%v in ("%bw_version%") do set "bw_version=%%v"
if %bw_version% geq 17 set "bw_java=%bw_candidate%"
exit /b
