@echo off
rem Runs Hullfront. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx4g.
setlocal DisableDelayedExpansion
set "HULLFRONT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

set "COLLECTOR=-XX:+UseParallelGC"
set "GIVEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "COLLECTOR="

set "CLASSES=%HULLFRONT%\lib\*"
set OPTIONS="@%HULLFRONT%\bin\java.options"
set "SPARK="
:next_word
if /i "%~1"=="--spark" if exist "%HULLFRONT%\spark\jars" set "SPARK=%HULLFRONT%\spark"
shift /1
if not "%~1"=="" goto next_word
if defined SPARK set "CLASSES=%CLASSES%;%SPARK%\*;%SPARK%\jars\*"
if defined SPARK set OPTIONS=%OPTIONS% "@%SPARK%\java.options"

"%JAVA%" %OPTIONS% %COLLECTOR% %JAVA_OPTS% -cp "%CLASSES%" hullfront.runs.cli.Main %*
set "CODE=%ERRORLEVEL%"
if "%CODE%"=="0" exit /b 0

rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>nul
if not "%ERRORLEVEL%"=="0" echo Error: Hullfront needs Java 17 or later. Install it, or set JAVA_HOME to it. 1>&2
exit /b %CODE%
