#basic next
#autostart 10
# Starts a program that ZAP has saved in the current folder.
10 CLEAR 25087
20 LET n$="MAIN": REM the name given to ZAP
30 LOAD n$+"-heap.bin" BANK 16
40 LOAD n$+"-core.bin" CODE 25446
50 LOAD n$+"-user.bin" CODE 54168
60 RUN AT 3
70 LAYER 1,2: CLS
80 RANDOMIZE USR 25446
