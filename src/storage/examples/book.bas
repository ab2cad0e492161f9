10 REM Address book in a random file
20 CLEAR 1000
30 OPEN "R",#1,"BOOK.DAT"
40 FIELD #1,28 AS N$,20 AS P$,80 AS A$
50 N=LOF(1)
60 PRINT:INPUT "Add, List, Find, Remove or Quit (A L F R Q)";T$
70 GOSUB 500:C=INSTR("ALFRQ",LEFT$(T$+" ",1))
80 IF C=0 THEN 60
90 IF C=5 THEN CLOSE:END
100 ON C GOSUB 200,300,320,420
110 REM Closing the file commits each change to the diskette
120 CLOSE:GOTO 30
200 REM Add, in the first free record
210 LINE INPUT "Name: ";X$:IF X$="" THEN RETURN
220 LINE INPUT "Phone: ";Y$
230 LINE INPUT "Address: ";Z$
240 R=1
250 IF R<=N THEN GET #1,R:IF N$<>SPACE$(28) THEN R=R+1:GOTO 250
260 LSET N$=X$:LSET P$=Y$:LSET A$=Z$:PUT #1,R
270 PRINT "Stored as number";R
280 RETURN
300 REM List everything, or find part of a name
310 F$="":GOTO 330
320 LINE INPUT "Part of the name: ";T$:GOSUB 500:F$=T$
330 K=0
340 FOR R=1 TO N
350 GET #1,R:T$=N$:GOSUB 500
360 IF N$=SPACE$(28) OR INSTR(T$,F$)=0 THEN 390
370 K=K+1:PRINT USING "###  ";R;:PRINT N$;"  ";P$
380 PRINT "     ";:GOSUB 600
390 NEXT R
400 PRINT K;"found."
410 RETURN
420 REM Remove: a blank name marks a free record
430 INPUT "Which number";R
440 IF R<1 OR R>N THEN PRINT "There is no such entry.":RETURN
450 LSET N$="":LSET P$="":LSET A$="":PUT #1,R
460 PRINT "Removed."
470 RETURN
500 REM Make T$ upper case
510 FOR I=1 TO LEN(T$)
520 L=ASC(MID$(T$,I)):IF L>96 AND L<123 THEN MID$(T$,I,1)=CHR$(L-32)
530 NEXT I
540 RETURN
600 REM Print the address without its padding
610 L=80
620 IF L>1 THEN IF MID$(A$,L,1)=" " THEN L=L-1:GOTO 620
630 PRINT LEFT$(A$,L)
640 RETURN
