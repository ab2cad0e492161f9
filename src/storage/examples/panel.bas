10 REM Lights out on the front panel
20 PRINT:PRINT "Open the front panel. Each switch flips its own lamp and the one"
30 PRINT "to its right. Put all eight lamps out. CONTROL-C gives up.":PRINT
40 DEFINT A-Z:S=INP(0)
50 L=1+INT(RND(1)*255):M=0
60 OUT 0,L
70 PRINT "Lamps ";:B=128
80 IF L AND B THEN PRINT " *"; ELSE PRINT " .";
90 B=B\2:IF B THEN 80
100 PRINT
110 IF L=0 THEN PRINT "All out, in";M;"moves. Here is another.":PRINT:GOTO 50
120 REM Sleep until the switches differ from S
130 WAIT 0,255,S
140 C=INP(0) XOR S:S=S XOR C
150 L=L XOR C XOR C\2:M=M+1
160 GOTO 60
