#basic next
#autostart 10
# Puts the kernel and its names in memory, then hands over to the launcher.
10 REM vForth 1.8 loader
20 CLEAR 25087
30 LOAD "C:"
40 CD "/tools/vForth"
50 LOAD "ram8.bin" BANK 16
60 LOAD "forth18e.bin" CODE 25446
70 LOAD "Forth18.bas"
