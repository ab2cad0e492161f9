10 REM An 8080 routine, by USR
20 CLEAR 100,0F67FH:REM Keep BASIC below the routine
30 DEF USR0=0F680H
40 A=0F680H
45 REM Lines 120 to 190 are a routine that sums three integers
50 READ B:IF B>=0 THEN POKE A,B:A=A+1:GOTO 50
60 INPUT "Three integers, with commas between";X%,Y%,Z%
70 PRINT "The 8080 says";USR%0(VARPTR(X%),VARPTR(Y%),VARPTR(Z%))
80 END
100 REM On entry DE points to Z% and BC to Y%. Under the return address
110 REM the stack holds the addresses of X% and of the result.
120 DATA 0EBH,5EH,23H,56H:REM XCHG / MOV E,M / INX H / MOV D,M
130 DATA 0AH,6FH,03H,0AH,67H:REM LDAX B / MOV L,A / INX B / LDAX B / MOV H,A
140 DATA 19H,0EBH:REM DAD D / XCHG, so DE is Y%+Z%
150 DATA 0C1H,0E1H:REM POP B (the return address) / POP H
160 DATA 7EH,23H,66H,6FH:REM MOV A,M / INX H / MOV H,M / MOV L,A
170 DATA 19H,0EBH:REM DAD D / XCHG, so DE is the sum
180 DATA 0E1H,73H,23H,72H:REM POP H / MOV M,E / INX H / MOV M,D
190 DATA 0C5H,0C9H:REM PUSH B / RET
200 DATA -1
