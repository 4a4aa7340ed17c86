@echo off
rem Runs the headstart command from the unpacked archive. It needs a Java runtime, 17 or later. See docs\install.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined HEADSTART_CLASSPATH set "JARS=%JARS%;%HEADSTART_CLASSPATH%"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%JARS%" dev.headstart.cli.Main %*
exit /b %ERRORLEVEL%
