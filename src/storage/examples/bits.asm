; Counts the 1 bits of a number, for USR
;
; Open this with Edit, and click Assemble. Then put the
; DEF USR line that it shows in a program:
;
;       10 DEF USR=...
;       20 PRINT USR(255)
;
; Run prints 8. Step follows the 8080 as it counts.

	CSEG			;goes wherever there is room

; Intel's BASIC starts a routine with HL pointing at it.
BITS:	MOV	A,H
	CPI	HIGH BITS
	JNZ	MBASIC

; Takes a number in BC and leaves its count in HL, which
; is all that Intel's USR asks.
COUNT:	LXI	H,0
AGAIN:	MOV	A,B
	ORA	C
	RZ			;no 1 is left
	INX	H
	MOV	D,B		;BC AND (BC-1) is BC
	MOV	E,C		;without its lowest 1
	DCX	D
	MOV	A,B
	ANA	D
	MOV	B,A
	MOV	A,C
	ANA	E
	MOV	C,A
	JMP	AGAIN

; Microsoft's BASICs keep two addresses for a routine:
GETINT	EQU	103H		;gives the argument in HL
PUTINT	EQU	105H		;makes HL the result

MBASIC:	CALL	FETCH
	MOV	B,H
	MOV	C,L
	CALL	COUNT
	PUSH	H
	LHLD	PUTINT
	XTHL			;HL is the count again, and
	RET			;this goes where PUTINT says

FETCH:	LHLD	GETINT
	PCHL

	END	BITS
