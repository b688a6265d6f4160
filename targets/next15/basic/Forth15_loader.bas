#basic next
#autostart 10
# Puts the kernel in memory, then hands over to the launcher. Both come from the current folder.
10 REM vForth 1.5 loader
20 CLEAR 25087
30 LOAD "forth15.bin" CODE 25600
40 LOAD "Forth15.bas"
