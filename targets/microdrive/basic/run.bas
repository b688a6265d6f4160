# RUN loads this from drive 1.
#autostart 10
10 CLEAR 25343
20 LOAD *"m";1;"forth18.by" CODE 25600
30 LOAD *"m";1;"Forth18"
