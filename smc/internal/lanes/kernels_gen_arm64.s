// Code generated from c/*.c by go generate. DO NOT EDIT.

TEXT ·productNEON(SB), $88-32
	ADD $96, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	MOVD a3+24(FP), R3
	WORD $0xd101435a // sub x26, x26, #80
	WORD $0xa942204f // ldp x15, x8, [x2, #32]
	WORD $0xf9400c49 // ldr x9, [x2, #24]
	WORD $0xf940000a // ldr x10, [x0]
	WORD $0xf940140b // ldr x11, [x0, #40]
	WORD $0xf940004c // ldr x12, [x2]
	WORD $0xa9025f58 // stp x24, x23, [x26, #32]
	WORD $0xd37df10d // lsl x13, x8, #3
	WORD $0xf10021ff // cmp x15, #8
	WORD $0xa9035756 // stp x22, x21, [x26, #48]
	WORD $0xa9044f54 // stp x20, x19, [x26, #64]
	WORD $0xf9000f48 // str x8, [x26, #24]
	WORD $0x540014ab // b.lt .LBB0_18
	WORD $0x52800308 // mov w8, #24
	WORD $0xd37df131 // lsl x17, x9, #3
	WORD $0xd37be920 // lsl x0, x9, #5
	WORD $0x9b080528 // madd x8, x9, x8, x1
	WORD $0xf9000b48 // str x8, [x26, #16]
	WORD $0x8b091028 // add x8, x1, x9, lsl #4
	WORD $0xf9000748 // str x8, [x26, #8]
	WORD $0x8b110028 // add x8, x1, x17
	WORD $0xf9000348 // str x8, [x26]
	WORD $0x14000007 // b .LBB0_3
	// .LBB0_2:
	WORD $0xd10021ee // sub x14, x15, #8
	WORD $0xf1003dff // cmp x15, #15
	WORD $0x9101018c // add x12, x12, #64
	WORD $0x9101014a // add x10, x10, #64
	WORD $0xaa0e03ef // mov x15, x14
	WORD $0x540012cd // b.le .LBB0_19
	// .LBB0_3:
	WORD $0xf100113f // cmp x9, #4
	WORD $0x5400050a // b.ge .LBB0_12
	WORD $0xaa1f03ee // mov x14, xzr
	// .LBB0_5:
	WORD $0xeb0901df // cmp x14, x9
	WORD $0x54fffeca // b.ge .LBB0_2
	WORD $0x9b0e0628 // madd x8, x17, x14, x1
	WORD $0x1400000c // b .LBB0_9
	// .LBB0_7:
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	// .LBB0_8:
	WORD $0x9b0b7dd0 // mul x16, x14, x11
	WORD $0x910005ce // add x14, x14, #1
	WORD $0x8b110108 // add x8, x8, x17
	WORD $0xeb0901df // cmp x14, x9
	WORD $0x8b100d50 // add x16, x10, x16, lsl #3
	WORD $0xad000e00 // stp q0, q3, [x16]
	WORD $0xad010a01 // stp q1, q2, [x16, #32]
	WORD $0x54fffd20 // b.eq .LBB0_2
	// .LBB0_9:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8e03e5 // csel x5, xzr, x14, eq
	WORD $0x9a8e1530 // csinc x16, x9, x14, ne
	WORD $0xeb050210 // subs x16, x16, x5
	WORD $0x54fffe0d // b.le .LBB0_7
	WORD $0x9b057da2 // mul x2, x13, x5
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x8b050d05 // add x5, x8, x5, lsl #3
	// .LBB0_11:
	WORD $0x8b020184 // add x4, x12, x2
	WORD $0xf1000610 // subs x16, x16, #1
	WORD $0x8b0d0042 // add x2, x2, x13
	WORD $0xad401484 // ldp q4, q5, [x4]
	WORD $0xad411887 // ldp q7, q6, [x4, #32]
	WORD $0x4ddfccb0 // ld1r { v16.2d }, [x5], #8
	WORD $0x4e70cce1 // fmla v1.2d, v7.2d, v16.2d
	WORD $0x4e70cca3 // fmla v3.2d, v5.2d, v16.2d
	WORD $0x4e70cc80 // fmla v0.2d, v4.2d, v16.2d
	WORD $0x4e70ccc2 // fmla v2.2d, v6.2d, v16.2d
	WORD $0x54fffec1 // b.ne .LBB0_11
	WORD $0x17ffffe2 // b .LBB0_8
	// .LBB0_12:
	WORD $0xa9401f45 // ldp x5, x7, [x26]
	WORD $0xaa1f03f4 // mov x20, xzr
	WORD $0xf9400b53 // ldr x19, [x26, #16]
	WORD $0xaa0103e6 // mov x6, x1
	WORD $0x52800088 // mov w8, #4
	WORD $0x1400002c // b .LBB0_15
	// .LBB0_13:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	// .LBB0_14:
	WORD $0x9b0b7e88 // mul x8, x20, x11
	WORD $0xb2400290 // orr x16, x20, #0x1
	WORD $0xb27f0282 // orr x2, x20, #0x2
	WORD $0x8b000273 // add x19, x19, x0
	WORD $0x8b0000e7 // add x7, x7, x0
	WORD $0x8b0000c6 // add x6, x6, x0
	WORD $0x9b0b7e10 // mul x16, x16, x11
	WORD $0x8b0000a5 // add x5, x5, x0
	WORD $0x9b0b7c42 // mul x2, x2, x11
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0xad005d14 // stp q20, q23, [x8]
	WORD $0x8b100d50 // add x16, x10, x16, lsl #3
	WORD $0xad015915 // stp q21, q22, [x8, #32]
	WORD $0xb2400688 // orr x8, x20, #0x3
	WORD $0xaa0e03f4 // mov x20, x14
	WORD $0x9b0b7d08 // mul x8, x8, x11
	WORD $0xad004a11 // stp q17, q18, [x16]
	WORD $0x8b020d42 // add x2, x10, x2, lsl #3
	WORD $0xad014e10 // stp q16, q19, [x16, #32]
	WORD $0xad001844 // stp q4, q6, [x2]
	WORD $0xad011c45 // stp q5, q7, [x2, #32]
	WORD $0x8b080d50 // add x16, x10, x8, lsl #3
	WORD $0x910011c8 // add x8, x14, #4
	WORD $0xeb09011f // cmp x8, x9
	WORD $0xad000600 // stp q0, q1, [x16]
	WORD $0xad010e02 // stp q2, q3, [x16, #32]
	WORD $0x54fff54c // b.gt .LBB0_5
	// .LBB0_15:
	WORD $0xaa0803ee // mov x14, x8
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a9403e8 // csel x8, xzr, x20, eq
	WORD $0x9a8901d0 // csel x16, x14, x9, eq
	WORD $0xeb080215 // subs x21, x16, x8
	WORD $0x54fffa0d // b.le .LBB0_13
	WORD $0x9b087db7 // mul x23, x13, x8
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xd37df102 // lsl x2, x8, #3
	WORD $0xaa1f03f6 // mov x22, xzr
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x8b020278 // add x24, x19, x2
	WORD $0x8b0200e8 // add x8, x7, x2
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x8b0200d0 // add x16, x6, x2
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x8b0200a2 // add x2, x5, x2
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	// .LBB0_17:
	WORD $0x8b170184 // add x4, x12, x23
	WORD $0xfc767a18 // ldr d24, [x16, x22, lsl #3]
	WORD $0xfc76785d // ldr d29, [x2, x22, lsl #3]
	WORD $0xad40e899 // ldp q25, q26, [x4, #16]
	WORD $0x8b0d02f7 // add x23, x23, x13
	WORD $0x3dc00c9b // ldr q27, [x4, #48]
	WORD $0x3dc0009c // ldr q28, [x4]
	WORD $0x4fd81355 // fmla v21.2d, v26.2d, v24.d[0]
	WORD $0x4fd81337 // fmla v23.2d, v25.2d, v24.d[0]
	WORD $0x4fd81394 // fmla v20.2d, v28.2d, v24.d[0]
	WORD $0x4fd81376 // fmla v22.2d, v27.2d, v24.d[0]
	WORD $0xfc767918 // ldr d24, [x8, x22, lsl #3]
	WORD $0x4fdd1350 // fmla v16.2d, v26.2d, v29.d[0]
	WORD $0x4fdd1332 // fmla v18.2d, v25.2d, v29.d[0]
	WORD $0x4fdd1391 // fmla v17.2d, v28.2d, v29.d[0]
	WORD $0x4fdd1373 // fmla v19.2d, v27.2d, v29.d[0]
	WORD $0xfc767b1d // ldr d29, [x24, x22, lsl #3]
	WORD $0x4fd81345 // fmla v5.2d, v26.2d, v24.d[0]
	WORD $0x4fd81326 // fmla v6.2d, v25.2d, v24.d[0]
	WORD $0x910006d6 // add x22, x22, #1
	WORD $0x4fd81384 // fmla v4.2d, v28.2d, v24.d[0]
	WORD $0x4fd81367 // fmla v7.2d, v27.2d, v24.d[0]
	WORD $0xeb1602bf // cmp x21, x22
	WORD $0x4fdd1342 // fmla v2.2d, v26.2d, v29.d[0]
	WORD $0x4fdd1321 // fmla v1.2d, v25.2d, v29.d[0]
	WORD $0x4fdd1380 // fmla v0.2d, v28.2d, v29.d[0]
	WORD $0x4fdd1363 // fmla v3.2d, v27.2d, v29.d[0]
	WORD $0x54fffca1 // b.ne .LBB0_17
	WORD $0x17ffffac // b .LBB0_14
	// .LBB0_18:
	WORD $0xaa0f03ee // mov x14, x15
	// .LBB0_19:
	WORD $0xf10005df // cmp x14, #1
	WORD $0x54000c0b // b.lt .LBB0_47
	WORD $0xf100113f // cmp x9, #4
	WORD $0x54000c6a // b.ge .LBB0_48
	WORD $0xaa1f03ef // mov x15, xzr
	// .LBB0_22:
	WORD $0xeb0901ff // cmp x15, x9
	WORD $0x54000b6a // b.ge .LBB0_47
	WORD $0x9b097de8 // mul x8, x15, x9
	WORD $0xd37df131 // lsl x17, x9, #3
	WORD $0xd10011c0 // sub x0, x14, #4
	WORD $0x8b080c30 // add x16, x1, x8, lsl #3
	WORD $0x14000005 // b .LBB0_25
	// .LBB0_24:
	WORD $0x910005ef // add x15, x15, #1
	WORD $0x8b110210 // add x16, x16, x17
	WORD $0xeb0901ff // cmp x15, x9
	WORD $0x54000a40 // b.eq .LBB0_47
	// .LBB0_25:
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8f03e8 // csel x8, xzr, x15, eq
	WORD $0x9a8f1521 // csinc x1, x9, x15, ne
	WORD $0xeb080021 // subs x1, x1, x8
	WORD $0x5400060d // b.le .LBB0_40
	WORD $0xf9400f42 // ldr x2, [x26, #24]
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x8b080e04 // add x4, x16, x8, lsl #3
	WORD $0x9b027d02 // mul x2, x8, x2
	WORD $0x8b020d82 // add x2, x12, x2, lsl #3
	WORD $0x1400000c // b .LBB0_29
	// .LBB0_27:
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xfd400044 // ldr d4, [x2]
	// .LBB0_28:
	WORD $0x4ddfcc90 // ld1r { v16.2d }, [x4], #8
	WORD $0xf1000421 // subs x1, x1, #1
	WORD $0x8b0d0042 // add x2, x2, x13
	WORD $0x4e70ccc0 // fmla v0.2d, v6.2d, v16.2d
	WORD $0x4e70cc81 // fmla v1.2d, v4.2d, v16.2d
	WORD $0x4e70cce2 // fmla v2.2d, v7.2d, v16.2d
	WORD $0x4e70cca3 // fmla v3.2d, v5.2d, v16.2d
	WORD $0x54000400 // b.eq .LBB0_41
	// .LBB0_29:
	WORD $0xf10011df // cmp x14, #4
	WORD $0x5400012b // b.lt .LBB0_33
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xad401844 // ldp q4, q6, [x2]
	WORD $0xf100081f // cmp x0, #2
	WORD $0x540001c3 // b.lo .LBB0_36
	WORD $0x3dc00847 // ldr q7, [x2, #32]
	WORD $0x54fffe20 // b.eq .LBB0_28
	WORD $0xfd401845 // ldr d5, [x2, #48]
	WORD $0x17ffffef // b .LBB0_28
	// .LBB0_33:
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xf10005df // cmp x14, #1
	WORD $0x54fffd20 // b.eq .LBB0_27
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x3dc00044 // ldr q4, [x2]
	WORD $0xf10009df // cmp x14, #2
	WORD $0x540000e1 // b.ne .LBB0_38
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x17ffffe6 // b .LBB0_28
	// .LBB0_36:
	WORD $0xf100041f // cmp x0, #1
	WORD $0x540000a1 // b.ne .LBB0_39
	WORD $0xfd401047 // ldr d7, [x2, #32]
	WORD $0x17ffffe2 // b .LBB0_28
	// .LBB0_38:
	WORD $0xfd400846 // ldr d6, [x2, #16]
	WORD $0x17ffffe0 // b .LBB0_28
	// .LBB0_39:
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x17ffffde // b .LBB0_28
	// .LBB0_40:
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	// .LBB0_41:
	WORD $0x9b0b7de8 // mul x8, x15, x11
	WORD $0xf1000ddf // cmp x14, #3
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0x540001ad // b.le .LBB0_44
	WORD $0xad000101 // stp q1, q0, [x8]
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0x91008101 // add x1, x8, #32
	WORD $0xaa0103e8 // mov x8, x1
	WORD $0xaa0003e1 // mov x1, x0
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_45
	// .LBB0_43:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_46
	WORD $0x17ffffb5 // b .LBB0_24
	// .LBB0_44:
	WORD $0xaa0e03e1 // mov x1, x14
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_43
	// .LBB0_45:
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0x3c810501 // str q1, [x8], #16
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54fff5cb // b.lt .LBB0_24
	// .LBB0_46:
	WORD $0xfd000100 // str d0, [x8]
	WORD $0x17ffffac // b .LBB0_24
	// .LBB0_47:
	WORD $0xa9444f54 // ldp x20, x19, [x26, #64]
	WORD $0xa9435756 // ldp x22, x21, [x26, #48]
	WORD $0xa9425f58 // ldp x24, x23, [x26, #32]
	WORD $0x9101435a // add x26, x26, #80
	WORD $0x140000d5 // b .Lexit_product
	// .LBB0_48:
	WORD $0x52800308 // mov w8, #24
	WORD $0xd37be931 // lsl x17, x9, #5
	WORD $0x8b091020 // add x0, x1, x9, lsl #4
	WORD $0x9b080530 // madd x16, x9, x8, x1
	WORD $0x8b090c22 // add x2, x1, x9, lsl #3
	WORD $0xaa1f03e6 // mov x6, xzr
	WORD $0xd10011c4 // sub x4, x14, #4
	WORD $0x52800088 // mov w8, #4
	WORD $0xaa0103e5 // mov x5, x1
	WORD $0x14000009 // b .LBB0_50
	// .LBB0_49:
	WORD $0x910011e8 // add x8, x15, #4
	WORD $0x8b110210 // add x16, x16, x17
	WORD $0x8b110000 // add x0, x0, x17
	WORD $0xeb09011f // cmp x8, x9
	WORD $0x8b1100a5 // add x5, x5, x17
	WORD $0x8b110042 // add x2, x2, x17
	WORD $0xaa0f03e6 // mov x6, x15
	WORD $0x54fff1cc // b.gt .LBB0_22
	// .LBB0_50:
	WORD $0xaa0803ef // mov x15, x8
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8603e8 // csel x8, xzr, x6, eq
	WORD $0x9a8901e7 // csel x7, x15, x9, eq
	WORD $0xeb0800e7 // subs x7, x7, x8
	WORD $0x54000a2d // b.le .LBB0_65
	WORD $0xf9400f54 // ldr x20, [x26, #24]
	WORD $0xd37df118 // lsl x24, x8, #3
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x9b147d08 // mul x8, x8, x20
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0xaa1f03f3 // mov x19, xzr
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x8b180215 // add x21, x16, x24
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x8b180016 // add x22, x0, x24
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x8b1800b7 // add x23, x5, x24
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x8b080d94 // add x20, x12, x8, lsl #3
	WORD $0x8b180058 // add x24, x2, x24
	WORD $0x1400001c // b .LBB0_54
	// .LBB0_52:
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0xfd400298 // ldr d24, [x20]
	// .LBB0_53:
	WORD $0xfc737afc // ldr d28, [x23, x19, lsl #3]
	WORD $0xfc737b1d // ldr d29, [x24, x19, lsl #3]
	WORD $0x8b0d0294 // add x20, x20, x13
	WORD $0x4fdc1376 // fmla v22.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1354 // fmla v20.2d, v26.2d, v28.d[0]
	WORD $0x4fdc1315 // fmla v21.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1337 // fmla v23.2d, v25.2d, v28.d[0]
	WORD $0xfc737adc // ldr d28, [x22, x19, lsl #3]
	WORD $0x4fdd1372 // fmla v18.2d, v27.2d, v29.d[0]
	WORD $0x4fdd1350 // fmla v16.2d, v26.2d, v29.d[0]
	WORD $0x4fdd1311 // fmla v17.2d, v24.2d, v29.d[0]
	WORD $0x4fdd1333 // fmla v19.2d, v25.2d, v29.d[0]
	WORD $0xfc737abd // ldr d29, [x21, x19, lsl #3]
	WORD $0x4fdc1366 // fmla v6.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1344 // fmla v4.2d, v26.2d, v28.d[0]
	WORD $0x91000673 // add x19, x19, #1
	WORD $0x4fdc1305 // fmla v5.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1327 // fmla v7.2d, v25.2d, v28.d[0]
	WORD $0xeb1300ff // cmp x7, x19
	WORD $0x4fdd1362 // fmla v2.2d, v27.2d, v29.d[0]
	WORD $0x4fdd1340 // fmla v0.2d, v26.2d, v29.d[0]
	WORD $0x4fdd1301 // fmla v1.2d, v24.2d, v29.d[0]
	WORD $0x4fdd1323 // fmla v3.2d, v25.2d, v29.d[0]
	WORD $0x54000580 // b.eq .LBB0_66
	// .LBB0_54:
	WORD $0xf10011df // cmp x14, #4
	WORD $0x54000123 // b.lo .LBB0_58
	WORD $0x6f00e419 // movi v25.2d, #0000000000000000
	WORD $0xad406a98 // ldp q24, q26, [x20]
	WORD $0xf100089f // cmp x4, #2
	WORD $0x540001c3 // b.lo .LBB0_61
	WORD $0x3dc00a9b // ldr q27, [x20, #32]
	WORD $0x54fffc20 // b.eq .LBB0_53
	WORD $0xfd401a99 // ldr d25, [x20, #48]
	WORD $0x17ffffdf // b .LBB0_53
	// .LBB0_58:
	WORD $0x6f00e419 // movi v25.2d, #0000000000000000
	WORD $0xf10005df // cmp x14, #1
	WORD $0x54fffb20 // b.eq .LBB0_52
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x3dc00298 // ldr q24, [x20]
	WORD $0xf10009df // cmp x14, #2
	WORD $0x540000e1 // b.ne .LBB0_63
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x17ffffd6 // b .LBB0_53
	// .LBB0_61:
	WORD $0xf100049f // cmp x4, #1
	WORD $0x540000a1 // b.ne .LBB0_64
	WORD $0xfd40129b // ldr d27, [x20, #32]
	WORD $0x17ffffd2 // b .LBB0_53
	// .LBB0_63:
	WORD $0xfd400a9a // ldr d26, [x20, #16]
	WORD $0x17ffffd0 // b .LBB0_53
	// .LBB0_64:
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x17ffffce // b .LBB0_53
	// .LBB0_65:
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	// .LBB0_66:
	WORD $0x9b0b7cc8 // mul x8, x6, x11
	WORD $0xf1000ddf // cmp x14, #3
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0x54000169 // b.ls .LBB0_69
	WORD $0xac815115 // stp q21, q20, [x8], #32
	WORD $0x4eb61ed5 // mov v21.16b, v22.16b
	WORD $0x4eb71ef4 // mov v20.16b, v23.16b
	WORD $0xaa0403e7 // mov x7, x4
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400010c // b.gt .LBB0_70
	// .LBB0_68:
	WORD $0x4eb51eb4 // mov v20.16b, v21.16b
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400012a // b.ge .LBB0_71
	WORD $0x14000009 // b .LBB0_72
	// .LBB0_69:
	WORD $0xaa0e03e7 // mov x7, x14
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x54ffff4d // b.le .LBB0_68
	// .LBB0_70:
	WORD $0xd10008e7 // sub x7, x7, #2
	WORD $0x3c810515 // str q21, [x8], #16
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400004b // b.lt .LBB0_72
	// .LBB0_71:
	WORD $0xfd000114 // str d20, [x8]
	// .LBB0_72:
	WORD $0xb24000c8 // orr x8, x6, #0x1
	WORD $0xf10011df // cmp x14, #4
	WORD $0x9b0b7d08 // mul x8, x8, x11
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0x54000163 // b.lo .LBB0_75
	WORD $0xac814111 // stp q17, q16, [x8], #32
	WORD $0x4eb21e51 // mov v17.16b, v18.16b
	WORD $0x4eb31e70 // mov v16.16b, v19.16b
	WORD $0xaa0403e7 // mov x7, x4
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400010c // b.gt .LBB0_76
	// .LBB0_74:
	WORD $0x4eb11e30 // mov v16.16b, v17.16b
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400012a // b.ge .LBB0_77
	WORD $0x14000009 // b .LBB0_78
	// .LBB0_75:
	WORD $0xaa0e03e7 // mov x7, x14
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x54ffff4d // b.le .LBB0_74
	// .LBB0_76:
	WORD $0xd10008e7 // sub x7, x7, #2
	WORD $0x3c810511 // str q17, [x8], #16
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400004b // b.lt .LBB0_78
	// .LBB0_77:
	WORD $0xfd000110 // str d16, [x8]
	// .LBB0_78:
	WORD $0xb27f00c8 // orr x8, x6, #0x2
	WORD $0xf10011df // cmp x14, #4
	WORD $0x9b0b7d08 // mul x8, x8, x11
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0x54000163 // b.lo .LBB0_81
	WORD $0xac811105 // stp q5, q4, [x8], #32
	WORD $0x4ea61cc5 // mov v5.16b, v6.16b
	WORD $0x4ea71ce4 // mov v4.16b, v7.16b
	WORD $0xaa0403e7 // mov x7, x4
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400010c // b.gt .LBB0_82
	// .LBB0_80:
	WORD $0x4ea51ca4 // mov v4.16b, v5.16b
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400012a // b.ge .LBB0_83
	WORD $0x14000009 // b .LBB0_84
	// .LBB0_81:
	WORD $0xaa0e03e7 // mov x7, x14
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x54ffff4d // b.le .LBB0_80
	// .LBB0_82:
	WORD $0xd10008e7 // sub x7, x7, #2
	WORD $0x3c810505 // str q5, [x8], #16
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x5400004b // b.lt .LBB0_84
	// .LBB0_83:
	WORD $0xfd000104 // str d4, [x8]
	// .LBB0_84:
	WORD $0xb24004c8 // orr x8, x6, #0x3
	WORD $0xf10011df // cmp x14, #4
	WORD $0x9b0b7d08 // mul x8, x8, x11
	WORD $0x8b080d48 // add x8, x10, x8, lsl #3
	WORD $0x54000163 // b.lo .LBB0_87
	WORD $0xac810101 // stp q1, q0, [x8], #32
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0xaa0403e6 // mov x6, x4
	WORD $0xf10004df // cmp x6, #1
	WORD $0x5400010c // b.gt .LBB0_88
	// .LBB0_86:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	WORD $0xf10004df // cmp x6, #1
	WORD $0x5400012a // b.ge .LBB0_89
	WORD $0x17ffff40 // b .LBB0_49
	// .LBB0_87:
	WORD $0xaa0e03e6 // mov x6, x14
	WORD $0xf10004df // cmp x6, #1
	WORD $0x54ffff4d // b.le .LBB0_86
	// .LBB0_88:
	WORD $0xd10008c6 // sub x6, x6, #2
	WORD $0x3c810501 // str q1, [x8], #16
	WORD $0xf10004df // cmp x6, #1
	WORD $0x54ffe72b // b.lt .LBB0_49
	// .LBB0_89:
	WORD $0xfd000100 // str d0, [x8]
	WORD $0x17ffff37 // b .LBB0_49
	// .Lexit_product:
	RET

TEXT ·dotsNEON(SB), $24-24
	ADD $32, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	WORD $0x6dbf2349 // stp d9, d8, [x26, #-16]!
	WORD $0xa941a029 // ldp x9, x8, [x1, #24]
	WORD $0xf940002d // ldr x13, [x1]
	WORD $0xf940142b // ldr x11, [x1, #40]
	WORD $0xf940004e // ldr x14, [x2]
	WORD $0xf940144c // ldr x12, [x2, #40]
	WORD $0xf100811f // cmp x8, #32
	WORD $0x5400102a // b.ge .LBB1_38
	WORD $0xaa1f03ea // mov x10, xzr
	// .LBB1_2:
	WORD $0xeb08015f // cmp x10, x8
	WORD $0x54000f8a // b.ge .LBB1_37
	WORD $0xd37df14f // lsl x15, x10, #3
	WORD $0xd37df16b // lsl x11, x11, #3
	WORD $0xd37df18c // lsl x12, x12, #3
	WORD $0x8b0f01ad // add x13, x13, x15
	WORD $0x8b0f01ce // add x14, x14, x15
	// .LBB1_4:
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0xf100053f // cmp x9, #1
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xcb0a010f // sub x15, x8, x10
	WORD $0x54000aab // b.lt .LBB1_27
	WORD $0xd10011f0 // sub x16, x15, #4
	WORD $0xaa0903f1 // mov x17, x9
	WORD $0xaa0e03e1 // mov x1, x14
	WORD $0xaa0d03e2 // mov x2, x13
	// .LBB1_6:
	WORD $0xf1001dff // cmp x15, #7
	WORD $0x540001cd // b.le .LBB1_9
	WORD $0xad411847 // ldp q7, q6, [x2, #32]
	WORD $0xad401444 // ldp q4, q5, [x2]
	WORD $0xad414031 // ldp q17, q16, [x1, #32]
	WORD $0xad404833 // ldp q19, q18, [x1]
	// .LBB1_8:
	WORD $0x4e64ce61 // fmla v1.2d, v19.2d, v4.2d
	WORD $0x4e65ce40 // fmla v0.2d, v18.2d, v5.2d
	WORD $0xf1000631 // subs x17, x17, #1
	WORD $0x4e67ce22 // fmla v2.2d, v17.2d, v7.2d
	WORD $0x4e66ce03 // fmla v3.2d, v16.2d, v6.2d
	WORD $0x8b0b0042 // add x2, x2, x11
	WORD $0x8b0c0021 // add x1, x1, x12
	WORD $0x54fffe61 // b.ne .LBB1_6
	WORD $0x14000042 // b .LBB1_27
	// .LBB1_9:
	WORD $0xf10011ff // cmp x15, #4
	WORD $0x540001eb // b.lt .LBB1_15
	WORD $0xad401444 // ldp q4, q5, [x2]
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x540002c3 // b.lo .LBB1_18
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x54000040 // b.eq .LBB1_13
	WORD $0xfd401846 // ldr d6, [x2, #48]
	// .LBB1_13:
	WORD $0xad404833 // ldp q19, q18, [x1]
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x3dc00847 // ldr q7, [x2, #32]
	WORD $0x3dc00831 // ldr q17, [x1, #32]
	WORD $0x54fffd40 // b.eq .LBB1_8
	WORD $0xfd401830 // ldr d16, [x1, #48]
	WORD $0x17ffffe8 // b .LBB1_8
	// .LBB1_15:
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x5400022b // b.lt .LBB1_20
	WORD $0x3dc00044 // ldr q4, [x2]
	WORD $0x54000341 // b.ne .LBB1_23
	WORD $0x3dc00033 // ldr q19, [x1]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x14000011 // b .LBB1_22
	// .LBB1_18:
	WORD $0xf100061f // cmp x16, #1
	WORD $0x540002e1 // b.ne .LBB1_24
	WORD $0xad404833 // ldp q19, q18, [x1]
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xfd401047 // ldr d7, [x2, #32]
	WORD $0xfd401031 // ldr d17, [x1, #32]
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x17ffffd6 // b .LBB1_8
	// .LBB1_20:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x540002a1 // b.ne .LBB1_26
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0xfd400044 // ldr d4, [x2]
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0xfd400033 // ldr d19, [x1]
	// .LBB1_22:
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x17ffffcb // b .LBB1_8
	// .LBB1_23:
	WORD $0xfd400845 // ldr d5, [x2, #16]
	WORD $0x3dc00033 // ldr q19, [x1]
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0xfd400832 // ldr d18, [x1, #16]
	WORD $0x14000003 // b .LBB1_25
	// .LBB1_24:
	WORD $0xad404833 // ldp q19, q18, [x1]
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	// .LBB1_25:
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x17ffffc0 // b .LBB1_8
	// .LBB1_26:
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x17ffffb7 // b .LBB1_8
	// .LBB1_27:
	WORD $0x8b0a0c10 // add x16, x0, x10, lsl #3
	WORD $0xf10021ff // cmp x15, #8
	WORD $0x5400012b // b.lt .LBB1_30
	WORD $0xad000201 // stp q1, q0, [x16]
	WORD $0xad010e02 // stp q2, q3, [x16, #32]
	// .LBB1_29:
	WORD $0x9100214a // add x10, x10, #8
	WORD $0x910101ad // add x13, x13, #64
	WORD $0x910101ce // add x14, x14, #64
	WORD $0xeb08015f // cmp x10, x8
	WORD $0x54fff38b // b.lt .LBB1_4
	WORD $0x14000011 // b .LBB1_37
	// .LBB1_30:
	WORD $0xf10011f1 // subs x17, x15, #4
	WORD $0x540000ab // b.lt .LBB1_32
	WORD $0xac810201 // stp q1, q0, [x16], #32
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0xaa1103ef // mov x15, x17
	// .LBB1_32:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x5400008d // b.le .LBB1_34
	WORD $0xd10009ef // sub x15, x15, #2
	WORD $0x3c810601 // str q1, [x16], #16
	WORD $0x14000002 // b .LBB1_35
	// .LBB1_34:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	// .LBB1_35:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x54fffdab // b.lt .LBB1_29
	WORD $0xfd000200 // str d0, [x16]
	WORD $0x17ffffeb // b .LBB1_29
	// .LBB1_37:
	WORD $0x6cc12349 // ldp d9, d8, [x26], #16
	WORD $0x14000052 // b .Lexit_dots
	// .LBB1_38:
	WORD $0xd37df16f // lsl x15, x11, #3
	WORD $0xd37df190 // lsl x16, x12, #3
	WORD $0xaa1f03e2 // mov x2, xzr
	WORD $0x910201b1 // add x17, x13, #128
	WORD $0x910201c1 // add x1, x14, #128
	WORD $0x52800403 // mov w3, #32
	WORD $0x14000010 // b .LBB1_40
	// .LBB1_39:
	WORD $0x8b020c02 // add x2, x0, x2, lsl #3
	WORD $0x91008143 // add x3, x10, #32
	WORD $0x91040231 // add x17, x17, #256
	WORD $0xeb08007f // cmp x3, x8
	WORD $0x91040021 // add x1, x1, #256
	WORD $0xad005454 // stp q20, q21, [x2]
	WORD $0xad015c56 // stp q22, q23, [x2, #32]
	WORD $0xad024450 // stp q16, q17, [x2, #64]
	WORD $0xad034c52 // stp q18, q19, [x2, #96]
	WORD $0xad041444 // stp q4, q5, [x2, #128]
	WORD $0xad051c46 // stp q6, q7, [x2, #160]
	WORD $0xad060c40 // stp q0, q3, [x2, #192]
	WORD $0xad070841 // stp q1, q2, [x2, #224]
	WORD $0xaa0a03e2 // mov x2, x10
	WORD $0x54ffed8c // b.gt .LBB1_2
	// .LBB1_40:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xf100053f // cmp x9, #1
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0xaa0303ea // mov x10, x3
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x54fffbeb // b.lt .LBB1_39
	WORD $0xaa0103e3 // mov x3, x1
	WORD $0xaa1103e4 // mov x4, x17
	WORD $0xaa0903e5 // mov x5, x9
	// .LBB1_42:
	WORD $0xad7c6498 // ldp q24, q25, [x4, #-128]
	WORD $0xf10004a5 // subs x5, x5, #1
	WORD $0xad7c687b // ldp q27, q26, [x3, #-128]
	WORD $0xad7d789c // ldp q28, q30, [x4, #-96]
	WORD $0xad7d7c7d // ldp q29, q31, [x3, #-96]
	WORD $0x4e79cf55 // fmla v21.2d, v26.2d, v25.2d
	WORD $0x4e78cf74 // fmla v20.2d, v27.2d, v24.2d
	WORD $0xad7e6498 // ldp q24, q25, [x4, #-64]
	WORD $0x4e7ccfb6 // fmla v22.2d, v29.2d, v28.2d
	WORD $0xad7e6c7a // ldp q26, q27, [x3, #-64]
	WORD $0xad7f709d // ldp q29, q28, [x4, #-32]
	WORD $0x4e7ecff7 // fmla v23.2d, v31.2d, v30.2d
	WORD $0xad7f2468 // ldp q8, q9, [x3, #-32]
	WORD $0x4e79cf71 // fmla v17.2d, v27.2d, v25.2d
	WORD $0x4e78cf50 // fmla v16.2d, v26.2d, v24.2d
	WORD $0xad406498 // ldp q24, q25, [x4]
	WORD $0x4e7dcd12 // fmla v18.2d, v8.2d, v29.2d
	WORD $0xad406c7a // ldp q26, q27, [x3]
	WORD $0xad41749e // ldp q30, q29, [x4, #32]
	WORD $0x4e7ccd33 // fmla v19.2d, v9.2d, v28.2d
	WORD $0xad41207f // ldp q31, q8, [x3, #32]
	WORD $0x4e79cf65 // fmla v5.2d, v27.2d, v25.2d
	WORD $0x4e78cf44 // fmla v4.2d, v26.2d, v24.2d
	WORD $0xad426498 // ldp q24, q25, [x4, #64]
	WORD $0x4e7ecfe6 // fmla v6.2d, v31.2d, v30.2d
	WORD $0x4e7dcd07 // fmla v7.2d, v8.2d, v29.2d
	WORD $0xad426c7a // ldp q26, q27, [x3, #64]
	WORD $0xad43709d // ldp q29, q28, [x4, #96]
	WORD $0x8b0f0084 // add x4, x4, x15
	WORD $0xad43787f // ldp q31, q30, [x3, #96]
	WORD $0x8b100063 // add x3, x3, x16
	WORD $0x4e79cf63 // fmla v3.2d, v27.2d, v25.2d
	WORD $0x4e78cf40 // fmla v0.2d, v26.2d, v24.2d
	WORD $0x4e7dcfe1 // fmla v1.2d, v31.2d, v29.2d
	WORD $0x4e7ccfc2 // fmla v2.2d, v30.2d, v28.2d
	WORD $0x54fffba1 // b.ne .LBB1_42
	WORD $0x17ffffb7 // b .LBB1_39
	// .Lexit_dots:
	RET

TEXT ·combineNEON(SB), $8-32
	ADD $16, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	MOVD a3+24(FP), R3
	WORD $0xf9400c08 // ldr x8, [x0, #24]
	WORD $0xf100051f // cmp x8, #1
	WORD $0x5400176b // b.lt .LBB2_36
	WORD $0xa9423009 // ldp x9, x12, [x0, #32]
	WORD $0xaa1f03ee // mov x14, xzr
	WORD $0xf940144d // ldr x13, [x2, #40]
	WORD $0xf940004a // ldr x10, [x2]
	WORD $0xf940000b // ldr x11, [x0]
	WORD $0xd37df18c // lsl x12, x12, #3
	WORD $0xd37df1ad // lsl x13, x13, #3
	WORD $0x1400001a // b .LBB2_4
	// .LBB2_2:
	WORD $0x8b000031 // add x17, x1, x0
	WORD $0xad4109e0 // ldp q0, q2, [x15, #32]
	WORD $0xad410e21 // ldp q1, q3, [x17, #32]
	WORD $0xad401225 // ldp q5, q4, [x17]
	WORD $0x8b000151 // add x17, x10, x0
	WORD $0x6e60dc20 // fmul v0.2d, v1.2d, v0.2d
	WORD $0xad4005e6 // ldp q6, q1, [x15]
	WORD $0x6e62dc62 // fmul v2.2d, v3.2d, v2.2d
	WORD $0xad414223 // ldp q3, q16, [x17, #32]
	WORD $0x6e66dca5 // fmul v5.2d, v5.2d, v6.2d
	WORD $0xad411e06 // ldp q6, q7, [x16, #32]
	WORD $0x6e61dc81 // fmul v1.2d, v4.2d, v1.2d
	WORD $0xad404624 // ldp q4, q17, [x17]
	WORD $0x4e66cc60 // fmla v0.2d, v3.2d, v6.2d
	WORD $0xad401a03 // ldp q3, q6, [x16]
	WORD $0x4e67ce02 // fmla v2.2d, v16.2d, v7.2d
	WORD $0x4e63cc85 // fmla v5.2d, v4.2d, v3.2d
	WORD $0x4e66ce21 // fmla v1.2d, v17.2d, v6.2d
	WORD $0xad0109e0 // stp q0, q2, [x15, #32]
	WORD $0xad0005e5 // stp q5, q1, [x15]
	// .LBB2_3:
	WORD $0x910005ce // add x14, x14, #1
	WORD $0x8b0c016b // add x11, x11, x12
	WORD $0x8b0d014a // add x10, x10, x13
	WORD $0xeb0801df // cmp x14, x8
	WORD $0x54001340 // b.eq .LBB2_36
	// .LBB2_4:
	WORD $0xf100213f // cmp x9, #8
	WORD $0x5400006a // b.ge .LBB2_6
	WORD $0xaa1f03e4 // mov x4, xzr
	WORD $0x1400001f // b .LBB2_8
	// .LBB2_6:
	WORD $0xaa1f03ef // mov x15, xzr
	WORD $0xaa1f03f0 // mov x16, xzr
	// .LBB2_7:
	WORD $0x8b0f0171 // add x17, x11, x15
	WORD $0x8b0f0020 // add x0, x1, x15
	WORD $0x8b0f0142 // add x2, x10, x15
	WORD $0xad410001 // ldp q1, q0, [x0, #32]
	WORD $0x91002204 // add x4, x16, #8
	WORD $0xad410e22 // ldp q2, q3, [x17, #32]
	WORD $0xad401005 // ldp q5, q4, [x0]
	WORD $0x8b0f0060 // add x0, x3, x15
	WORD $0xad401a27 // ldp q7, q6, [x17]
	WORD $0x910101ef // add x15, x15, #64
	WORD $0x6e62dc21 // fmul v1.2d, v1.2d, v2.2d
	WORD $0x6e63dc00 // fmul v0.2d, v0.2d, v3.2d
	WORD $0xad414042 // ldp q2, q16, [x2, #32]
	WORD $0x6e67dca3 // fmul v3.2d, v5.2d, v7.2d
	WORD $0xad411c05 // ldp q5, q7, [x0, #32]
	WORD $0x6e66dc84 // fmul v4.2d, v4.2d, v6.2d
	WORD $0xad404446 // ldp q6, q17, [x2]
	WORD $0x4e65cc41 // fmla v1.2d, v2.2d, v5.2d
	WORD $0xad401402 // ldp q2, q5, [x0]
	WORD $0x4e67ce00 // fmla v0.2d, v16.2d, v7.2d
	WORD $0x91004200 // add x0, x16, #16
	WORD $0xaa0403f0 // mov x16, x4
	WORD $0xeb09001f // cmp x0, x9
	WORD $0x4e62ccc3 // fmla v3.2d, v6.2d, v2.2d
	WORD $0x4e65ce24 // fmla v4.2d, v17.2d, v5.2d
	WORD $0xad010221 // stp q1, q0, [x17, #32]
	WORD $0xad001223 // stp q3, q4, [x17]
	WORD $0x54fffcad // b.le .LBB2_7
	// .LBB2_8:
	WORD $0xcb040122 // sub x2, x9, x4
	WORD $0xf100045f // cmp x2, #1
	WORD $0x54fffaeb // b.lt .LBB2_3
	WORD $0xd37df080 // lsl x0, x4, #3
	WORD $0xf1001c5f // cmp x2, #7
	WORD $0x8b00016f // add x15, x11, x0
	WORD $0x8b000070 // add x16, x3, x0
	WORD $0x54fff7c8 // b.hi .LBB2_2
	WORD $0xf1001051 // subs x17, x2, #4
	WORD $0x54000383 // b.lo .LBB2_20
	WORD $0xf1000a3f // cmp x17, #2
	WORD $0x54000443 // b.lo .LBB2_22
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x54000040 // b.eq .LBB2_14
	WORD $0xfd401a00 // ldr d0, [x16, #48]
	// .LBB2_14:
	WORD $0x8b040d40 // add x0, x10, x4, lsl #3
	WORD $0xf1000a3f // cmp x17, #2
	WORD $0x54000040 // b.eq .LBB2_16
	WORD $0xfd401801 // ldr d1, [x0, #48]
	// .LBB2_16:
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x8b040c22 // add x2, x1, x4, lsl #3
	WORD $0xf1000a3f // cmp x17, #2
	WORD $0x54000040 // b.eq .LBB2_18
	WORD $0xfd401843 // ldr d3, [x2, #48]
	// .LBB2_18:
	WORD $0xad401805 // ldp q5, q6, [x0]
	WORD $0xf1000a3f // cmp x17, #2
	WORD $0xad404851 // ldp q17, q18, [x2]
	WORD $0x3dc00a02 // ldr q2, [x16, #32]
	WORD $0xad4055f4 // ldp q20, q21, [x15]
	WORD $0x3dc00804 // ldr q4, [x0, #32]
	WORD $0x3dc00850 // ldr q16, [x2, #32]
	WORD $0x3dc009f3 // ldr q19, [x15, #32]
	WORD $0x54000660 // b.eq .LBB2_28
	WORD $0xfd4019e7 // ldr d7, [x15, #48]
	WORD $0x14000031 // b .LBB2_28
	// .LBB2_20:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x540002e1 // b.ne .LBB2_24
	WORD $0xfd400200 // ldr d0, [x16]
	WORD $0xfc606945 // ldr d5, [x10, x0]
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0xfc606826 // ldr d6, [x1, x0]
	WORD $0xfd4001e7 // ldr d7, [x15]
	WORD $0x14000018 // b .LBB2_26
	// .LBB2_22:
	WORD $0xf100063f // cmp x17, #1
	WORD $0x54000341 // b.ne .LBB2_27
	WORD $0x8b000142 // add x2, x10, x0
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x8b000020 // add x0, x1, x0
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0xad401845 // ldp q5, q6, [x2]
	WORD $0xfd401202 // ldr d2, [x16, #32]
	WORD $0xad404811 // ldp q17, q18, [x0]
	WORD $0xfd401044 // ldr d4, [x2, #32]
	WORD $0xad4055f4 // ldp q20, q21, [x15]
	WORD $0xfd401010 // ldr d16, [x0, #32]
	WORD $0xfd4011f3 // ldr d19, [x15, #32]
	WORD $0x14000019 // b .LBB2_28
	// .LBB2_24:
	WORD $0x3dc00200 // ldr q0, [x16]
	WORD $0xf100085f // cmp x2, #2
	WORD $0x54000421 // b.ne .LBB2_29
	WORD $0x3ce06945 // ldr q5, [x10, x0]
	WORD $0x3ce06826 // ldr q6, [x1, x0]
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x3dc001e7 // ldr q7, [x15]
	// .LBB2_26:
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x14000022 // b .LBB2_30
	// .LBB2_27:
	WORD $0x8b000142 // add x2, x10, x0
	WORD $0x8b000020 // add x0, x1, x0
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0xad401845 // ldp q5, q6, [x2]
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xad404811 // ldp q17, q18, [x0]
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0xad4055f4 // ldp q20, q21, [x15]
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	// .LBB2_28:
	WORD $0x6e74de31 // fmul v17.2d, v17.2d, v20.2d
	WORD $0x6e75de52 // fmul v18.2d, v18.2d, v21.2d
	WORD $0x6e67dc63 // fmul v3.2d, v3.2d, v7.2d
	WORD $0x6e73de07 // fmul v7.2d, v16.2d, v19.2d
	WORD $0xad404e10 // ldp q16, q19, [x16]
	WORD $0x4e70ccb1 // fmla v17.2d, v5.2d, v16.2d
	WORD $0x4e73ccd2 // fmla v18.2d, v6.2d, v19.2d
	WORD $0x4e62cc87 // fmla v7.2d, v4.2d, v2.2d
	WORD $0x4e60cc23 // fmla v3.2d, v1.2d, v0.2d
	WORD $0xac8149f1 // stp q17, q18, [x15], #32
	WORD $0x1400000f // b .LBB2_31
	// .LBB2_29:
	WORD $0xfd400a02 // ldr d2, [x16, #16]
	WORD $0x8b000150 // add x16, x10, x0
	WORD $0x8b000031 // add x17, x1, x0
	WORD $0x3dc00205 // ldr q5, [x16]
	WORD $0xfd400a04 // ldr d4, [x16, #16]
	WORD $0x3dc00226 // ldr q6, [x17]
	WORD $0xfd400a21 // ldr d1, [x17, #16]
	WORD $0x3dc001e7 // ldr q7, [x15]
	WORD $0xfd4009e3 // ldr d3, [x15, #16]
	// .LBB2_30:
	WORD $0x6e63dc23 // fmul v3.2d, v1.2d, v3.2d
	WORD $0x6e67dcc7 // fmul v7.2d, v6.2d, v7.2d
	WORD $0xaa0203f1 // mov x17, x2
	WORD $0x4e60cca7 // fmla v7.2d, v5.2d, v0.2d
	WORD $0x4e62cc83 // fmla v3.2d, v4.2d, v2.2d
	// .LBB2_31:
	WORD $0xf1000a30 // subs x16, x17, #2
	WORD $0x54000083 // b.lo .LBB2_33
	WORD $0xaa1003f1 // mov x17, x16
	WORD $0x3c8105e7 // str q7, [x15], #16
	WORD $0x14000002 // b .LBB2_34
	// .LBB2_33:
	WORD $0x4ea71ce3 // mov v3.16b, v7.16b
	// .LBB2_34:
	WORD $0xb4ffecb1 // cbz x17, .LBB2_3
	WORD $0xfd0001e3 // str d3, [x15]
	WORD $0x17ffff63 // b .LBB2_3
	// .LBB2_36:
	WORD $0x14000001 // b .Lexit_combine
	// .Lexit_combine:
	RET

TEXT ·leapNEON(SB), $24-48
	ADD $32, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	MOVD a3+24(FP), R3
	MOVD a4+32(FP), R4
	MOVD a5+40(FP), R5
	WORD $0xf9400c08 // ldr x8, [x0, #24]
	WORD $0xf100051f // cmp x8, #1
	WORD $0x54002dcb // b.lt .LBB3_54
	WORD $0xa9bf4f54 // stp x20, x19, [x26, #-16]!
	WORD $0xa9423009 // ldp x9, x12, [x0, #32]
	WORD $0xaa1f03f0 // mov x16, xzr
	WORD $0xf940142d // ldr x13, [x1, #40]
	WORD $0xf940144e // ldr x14, [x2, #40]
	WORD $0xf940004a // ldr x10, [x2]
	WORD $0xf940002b // ldr x11, [x1]
	WORD $0xf940000f // ldr x15, [x0]
	WORD $0xd37df18c // lsl x12, x12, #3
	WORD $0xd37df1ad // lsl x13, x13, #3
	WORD $0xd37df1ce // lsl x14, x14, #3
	WORD $0x14000030 // b .LBB3_4
	// .LBB3_2:
	WORD $0xad400803 // ldp q3, q2, [x0]
	WORD $0x3dc00e36 // ldr q22, [x17, #48]
	WORD $0xad401a67 // ldp q7, q6, [x19]
	WORD $0x3dc00239 // ldr q25, [x17]
	WORD $0xad410400 // ldp q0, q1, [x0, #32]
	WORD $0xad411664 // ldp q4, q5, [x19, #32]
	WORD $0x4e66d446 // fadd v6.2d, v2.2d, v6.2d
	WORD $0x4e67d467 // fadd v7.2d, v3.2d, v7.2d
	WORD $0xad4044d0 // ldp q16, q17, [x6]
	WORD $0xad40d634 // ldp q20, q21, [x17, #16]
	WORD $0x4e65d425 // fadd v5.2d, v1.2d, v5.2d
	WORD $0x4e64d404 // fadd v4.2d, v0.2d, v4.2d
	WORD $0xad4148d3 // ldp q19, q18, [x6, #32]
	WORD $0xad4060f7 // ldp q23, q24, [x7]
	WORD $0x4e70ccf9 // fmla v25.2d, v7.2d, v16.2d
	WORD $0x4e71ccd4 // fmla v20.2d, v6.2d, v17.2d
	WORD $0xad4118f1 // ldp q17, q6, [x7, #32]
	WORD $0x4e72ccb6 // fmla v22.2d, v5.2d, v18.2d
	WORD $0xad404052 // ldp q18, q16, [x2]
	WORD $0x4e73cc95 // fmla v21.2d, v4.2d, v19.2d
	WORD $0x6e78dc44 // fmul v4.2d, v2.2d, v24.2d
	WORD $0x6e77dc65 // fmul v5.2d, v3.2d, v23.2d
	WORD $0x6e71dc07 // fmul v7.2d, v0.2d, v17.2d
	WORD $0xad416c5a // ldp q26, q27, [x2, #32]
	WORD $0x6e66dc33 // fmul v19.2d, v1.2d, v6.2d
	WORD $0x6e76dcc6 // fmul v6.2d, v6.2d, v22.2d
	WORD $0x4e70ce84 // fmla v4.2d, v20.2d, v16.2d
	WORD $0x6e75de31 // fmul v17.2d, v17.2d, v21.2d
	WORD $0x6e74df14 // fmul v20.2d, v24.2d, v20.2d
	WORD $0x4e7acea7 // fmla v7.2d, v21.2d, v26.2d
	WORD $0x6e79def5 // fmul v21.2d, v23.2d, v25.2d
	WORD $0x4e72cf25 // fmla v5.2d, v25.2d, v18.2d
	WORD $0x4e7bced3 // fmla v19.2d, v22.2d, v27.2d
	WORD $0x4efbcc26 // fmls v6.2d, v1.2d, v27.2d
	WORD $0x4efacc11 // fmls v17.2d, v0.2d, v26.2d
	WORD $0x4ef0cc54 // fmls v20.2d, v2.2d, v16.2d
	WORD $0x4ef2cc75 // fmls v21.2d, v3.2d, v18.2d
	WORD $0xad001005 // stp q5, q4, [x0]
	WORD $0xad014c07 // stp q7, q19, [x0, #32]
	WORD $0xad011a31 // stp q17, q6, [x17, #32]
	WORD $0xad005235 // stp q21, q20, [x17]
	// .LBB3_3:
	WORD $0x91000610 // add x16, x16, #1
	WORD $0x8b0c01ef // add x15, x15, x12
	WORD $0x8b0d016b // add x11, x11, x13
	WORD $0xeb08021f // cmp x16, x8
	WORD $0x8b0e014a // add x10, x10, x14
	WORD $0x54002640 // b.eq .LBB3_53
	// .LBB3_4:
	WORD $0xf100213f // cmp x9, #8
	WORD $0x5400006a // b.ge .LBB3_6
	WORD $0xaa1f03e2 // mov x2, xzr
	WORD $0x14000038 // b .LBB3_8
	// .LBB3_6:
	WORD $0xaa1f03f1 // mov x17, xzr
	WORD $0xaa1f03e0 // mov x0, xzr
	// .LBB3_7:
	WORD $0x8b1101e2 // add x2, x15, x17
	WORD $0x8b110146 // add x6, x10, x17
	WORD $0x8b110161 // add x1, x11, x17
	WORD $0xad410843 // ldp q3, q2, [x2, #32]
	WORD $0x3dc000d2 // ldr q18, [x6]
	WORD $0xad40c4c6 // ldp q6, q17, [x6, #16]
	WORD $0x3dc00cd3 // ldr q19, [x6, #48]
	WORD $0xad400041 // ldp q1, q0, [x2]
	WORD $0x8b110067 // add x7, x3, x17
	WORD $0xad4150f5 // ldp q21, q20, [x7, #32]
	WORD $0x4e73d453 // fadd v19.2d, v2.2d, v19.2d
	WORD $0x4e71d471 // fadd v17.2d, v3.2d, v17.2d
	WORD $0xad416039 // ldp q25, q24, [x1, #32]
	WORD $0x4e66d406 // fadd v6.2d, v0.2d, v6.2d
	WORD $0x4e72d432 // fadd v18.2d, v1.2d, v18.2d
	WORD $0x8b110093 // add x19, x4, x17
	WORD $0xad4040e7 // ldp q7, q16, [x7]
	WORD $0x8b1100a6 // add x6, x5, x17
	WORD $0xad405c36 // ldp q22, q23, [x1]
	WORD $0x4e74ce78 // fmla v24.2d, v19.2d, v20.2d
	WORD $0xad401265 // ldp q5, q4, [x19]
	WORD $0x4e75ce39 // fmla v25.2d, v17.2d, v21.2d
	WORD $0xad416a7b // ldp q27, q26, [x19, #32]
	WORD $0x91010231 // add x17, x17, #64
	WORD $0x4e70ccd7 // fmla v23.2d, v6.2d, v16.2d
	WORD $0x4e67ce56 // fmla v22.2d, v18.2d, v7.2d
	WORD $0x6e64dc06 // fmul v6.2d, v0.2d, v4.2d
	WORD $0x6e65dc27 // fmul v7.2d, v1.2d, v5.2d
	WORD $0x6e7bdc70 // fmul v16.2d, v3.2d, v27.2d
	WORD $0x6e7adc53 // fmul v19.2d, v2.2d, v26.2d
	WORD $0x6e79df74 // fmul v20.2d, v27.2d, v25.2d
	WORD $0xad4044d2 // ldp q18, q17, [x6]
	WORD $0x6e78df5a // fmul v26.2d, v26.2d, v24.2d
	WORD $0xad416cd5 // ldp q21, q27, [x6, #32]
	WORD $0x6e76dca5 // fmul v5.2d, v5.2d, v22.2d
	WORD $0x6e77dc84 // fmul v4.2d, v4.2d, v23.2d
	WORD $0x91004006 // add x6, x0, #16
	WORD $0x4e71cee6 // fmla v6.2d, v23.2d, v17.2d
	WORD $0x4e72cec7 // fmla v7.2d, v22.2d, v18.2d
	WORD $0xeb0900df // cmp x6, x9
	WORD $0x4e75cf30 // fmla v16.2d, v25.2d, v21.2d
	WORD $0x4e7bcf13 // fmla v19.2d, v24.2d, v27.2d
	WORD $0x4ef5cc74 // fmls v20.2d, v3.2d, v21.2d
	WORD $0x4efbcc5a // fmls v26.2d, v2.2d, v27.2d
	WORD $0x4ef2cc25 // fmls v5.2d, v1.2d, v18.2d
	WORD $0x4ef1cc04 // fmls v4.2d, v0.2d, v17.2d
	WORD $0xad001847 // stp q7, q6, [x2]
	WORD $0xad014c50 // stp q16, q19, [x2, #32]
	WORD $0x91002002 // add x2, x0, #8
	WORD $0xaa0203e0 // mov x0, x2
	WORD $0xad016834 // stp q20, q26, [x1, #32]
	WORD $0xad001025 // stp q5, q4, [x1]
	WORD $0x54fff98d // b.le .LBB3_7
	// .LBB3_8:
	WORD $0xeb020121 // subs x1, x9, x2
	WORD $0x54fff7cd // b.le .LBB3_3
	WORD $0xd37df042 // lsl x2, x2, #3
	WORD $0xf1001c3f // cmp x1, #7
	WORD $0x8b0201e0 // add x0, x15, x2
	WORD $0x8b020171 // add x17, x11, x2
	WORD $0x8b020153 // add x19, x10, x2
	WORD $0x8b020066 // add x6, x3, x2
	WORD $0x8b020087 // add x7, x4, x2
	WORD $0x8b0200a2 // add x2, x5, x2
	WORD $0x54fff18c // b.gt .LBB3_2
	WORD $0xf1001034 // subs x20, x1, #4
	WORD $0x5400056b // b.lt .LBB3_24
	WORD $0xad400400 // ldp q0, q1, [x0]
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0x540007c3 // b.lo .LBB3_27
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x54000040 // b.eq .LBB3_14
	WORD $0xfd401802 // ldr d2, [x0, #48]
	// .LBB3_14:
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0x54000040 // b.eq .LBB3_16
	WORD $0xfd4018e4 // ldr d4, [x7, #48]
	// .LBB3_16:
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0x54000040 // b.eq .LBB3_18
	WORD $0xfd401843 // ldr d3, [x2, #48]
	// .LBB3_18:
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0x54000040 // b.eq .LBB3_20
	WORD $0xfd4018d3 // ldr d19, [x6, #48]
	// .LBB3_20:
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0x54000040 // b.eq .LBB3_22
	WORD $0xfd401a78 // ldr d24, [x19, #48]
	// .LBB3_22:
	WORD $0xad405e76 // ldp q22, q23, [x19]
	WORD $0x4e78d458 // fadd v24.2d, v2.2d, v24.2d
	WORD $0x3dc00805 // ldr q5, [x0, #32]
	WORD $0x3dc00a7a // ldr q26, [x19, #32]
	WORD $0xf1000a9f // cmp x20, #2
	WORD $0xad401cf0 // ldp q16, q7, [x7]
	WORD $0x3dc008e6 // ldr q6, [x7, #32]
	WORD $0x4e76d419 // fadd v25.2d, v0.2d, v22.2d
	WORD $0x4e77d437 // fadd v23.2d, v1.2d, v23.2d
	WORD $0x4e7ad4b6 // fadd v22.2d, v5.2d, v26.2d
	WORD $0xad404854 // ldp q20, q18, [x2]
	WORD $0x3dc00851 // ldr q17, [x2, #32]
	WORD $0xad4078df // ldp q31, q30, [x6]
	WORD $0x3dc008da // ldr q26, [x6, #32]
	WORD $0xad406e3c // ldp q28, q27, [x17]
	WORD $0x3dc00a3d // ldr q29, [x17, #32]
	WORD $0x540011c0 // b.eq .LBB3_38
	WORD $0xfd401a35 // ldr d21, [x17, #48]
	WORD $0x1400008c // b .LBB3_38
	// .LBB3_24:
	WORD $0xf100083f // cmp x1, #2
	WORD $0x5400048b // b.lt .LBB3_29
	WORD $0x3dc00000 // ldr q0, [x0]
	WORD $0x540007c1 // b.ne .LBB3_32
	WORD $0x3dc00261 // ldr q1, [x19]
	WORD $0x3dc000f0 // ldr q16, [x7]
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x3dc00054 // ldr q20, [x2]
	WORD $0x3dc000df // ldr q31, [x6]
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x3dc0023c // ldr q28, [x17]
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x4e61d419 // fadd v25.2d, v0.2d, v1.2d
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x14000024 // b .LBB3_31
	// .LBB3_27:
	WORD $0xf100069f // cmp x20, #1
	WORD $0x54000861 // b.ne .LBB3_33
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0xfd401005 // ldr d5, [x0, #32]
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xfd4010e6 // ldr d6, [x7, #32]
	WORD $0xad401cf0 // ldp q16, q7, [x7]
	WORD $0xfd401051 // ldr d17, [x2, #32]
	WORD $0xad404854 // ldp q20, q18, [x2]
	WORD $0xfd4010da // ldr d26, [x6, #32]
	WORD $0xad4078df // ldp q31, q30, [x6]
	WORD $0xfd401276 // ldr d22, [x19, #32]
	WORD $0x14000042 // b .LBB3_34
	// .LBB3_29:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x540009a1 // b.ne .LBB3_37
	WORD $0xfd400000 // ldr d0, [x0]
	WORD $0xfd400261 // ldr d1, [x19]
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x4e61d419 // fadd v25.2d, v0.2d, v1.2d
	WORD $0xfd4000f0 // ldr d16, [x7]
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0xfd400054 // ldr d20, [x2]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0xfd4000df // ldr d31, [x6]
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xfd40023c // ldr d28, [x17]
	// .LBB3_31:
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e41e // movi v30.2d, #0000000000000000
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x1400004b // b .LBB3_38
	// .LBB3_32:
	WORD $0xfd400801 // ldr d1, [x0, #16]
	WORD $0x3dc00262 // ldr q2, [x19]
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0xfd400a63 // ldr d3, [x19, #16]
	WORD $0x3dc000f0 // ldr q16, [x7]
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0xfd4008e7 // ldr d7, [x7, #16]
	WORD $0x3dc00054 // ldr q20, [x2]
	WORD $0x4e62d419 // fadd v25.2d, v0.2d, v2.2d
	WORD $0xfd400852 // ldr d18, [x2, #16]
	WORD $0x3dc000df // ldr q31, [x6]
	WORD $0x4e63d437 // fadd v23.2d, v1.2d, v3.2d
	WORD $0xfd4008de // ldr d30, [x6, #16]
	WORD $0x3dc0023c // ldr q28, [x17]
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0xfd400a3b // ldr d27, [x17, #16]
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x14000018 // b .LBB3_36
	// .LBB3_33:
	WORD $0xad401cf0 // ldp q16, q7, [x7]
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0xad404854 // ldp q20, q18, [x2]
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0xad4078df // ldp q31, q30, [x6]
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	// .LBB3_34:
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0xad405e78 // ldp q24, q23, [x19]
	WORD $0x4e76d4b6 // fadd v22.2d, v5.2d, v22.2d
	WORD $0xad406e3c // ldp q28, q27, [x17]
	WORD $0xf100069f // cmp x20, #1
	WORD $0x4e77d437 // fadd v23.2d, v1.2d, v23.2d
	WORD $0x4e78d419 // fadd v25.2d, v0.2d, v24.2d
	WORD $0x4e75d458 // fadd v24.2d, v2.2d, v21.2d
	WORD $0x54000061 // b.ne .LBB3_36
	WORD $0xfd40123d // ldr d29, [x17, #32]
	WORD $0x1400001b // b .LBB3_38
	// .LBB3_36:
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0x14000019 // b .LBB3_38
	// .LBB3_37:
	WORD $0x6f00e419 // movi v25.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e41f // movi v31.2d, #0000000000000000
	WORD $0x6f00e41e // movi v30.2d, #0000000000000000
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x6f00e41c // movi v28.2d, #0000000000000000
	// .LBB3_38:
	WORD $0x4e7ecefb // fmla v27.2d, v23.2d, v30.2d
	WORD $0x4e7fcf3c // fmla v28.2d, v25.2d, v31.2d
	WORD $0x6e67dc37 // fmul v23.2d, v1.2d, v7.2d
	WORD $0x6e70dc19 // fmul v25.2d, v0.2d, v16.2d
	WORD $0x4e73cf15 // fmla v21.2d, v24.2d, v19.2d
	WORD $0x4e7acedd // fmla v29.2d, v22.2d, v26.2d
	WORD $0xf1001022 // subs x2, x1, #4
	WORD $0x4e72cf77 // fmla v23.2d, v27.2d, v18.2d
	WORD $0x4e74cf99 // fmla v25.2d, v28.2d, v20.2d
	WORD $0x5400012b // b.lt .LBB3_40
	WORD $0x6e64dc53 // fmul v19.2d, v2.2d, v4.2d
	WORD $0x6e66dcb6 // fmul v22.2d, v5.2d, v6.2d
	WORD $0xac815c19 // stp q25, q23, [x0], #32
	WORD $0x4e71cfb6 // fmla v22.2d, v29.2d, v17.2d
	WORD $0x4e63ceb3 // fmla v19.2d, v21.2d, v3.2d
	WORD $0x4eb61ed9 // mov v25.16b, v22.16b
	WORD $0x4eb31e77 // mov v23.16b, v19.16b
	WORD $0x14000002 // b .LBB3_41
	// .LBB3_40:
	WORD $0xaa0103e2 // mov x2, x1
	// .LBB3_41:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x5400008d // b.le .LBB3_43
	WORD $0xd1000842 // sub x2, x2, #2
	WORD $0x3c810419 // str q25, [x0], #16
	WORD $0x14000002 // b .LBB3_44
	// .LBB3_43:
	WORD $0x4eb91f37 // mov v23.16b, v25.16b
	// .LBB3_44:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x5400004b // b.lt .LBB3_46
	WORD $0xfd000017 // str d23, [x0]
	// .LBB3_46:
	WORD $0x6e7bdce7 // fmul v7.2d, v7.2d, v27.2d
	WORD $0x6e7cde10 // fmul v16.2d, v16.2d, v28.2d
	WORD $0xf1001020 // subs x0, x1, #4
	WORD $0x4ef4cc10 // fmls v16.2d, v0.2d, v20.2d
	WORD $0x4ef2cc27 // fmls v7.2d, v1.2d, v18.2d
	WORD $0x5400012b // b.lt .LBB3_48
	WORD $0x6e75dc80 // fmul v0.2d, v4.2d, v21.2d
	WORD $0x6e7ddcc1 // fmul v1.2d, v6.2d, v29.2d
	WORD $0xaa0003e1 // mov x1, x0
	WORD $0xac811e30 // stp q16, q7, [x17], #32
	WORD $0x4ef1cca1 // fmls v1.2d, v5.2d, v17.2d
	WORD $0x4ee3cc40 // fmls v0.2d, v2.2d, v3.2d
	WORD $0x4ea11c30 // mov v16.16b, v1.16b
	WORD $0x4ea01c07 // mov v7.16b, v0.16b
	// .LBB3_48:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400008d // b.le .LBB3_50
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0x3c810630 // str q16, [x17], #16
	WORD $0x14000002 // b .LBB3_51
	// .LBB3_50:
	WORD $0x4eb01e07 // mov v7.16b, v16.16b
	// .LBB3_51:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffd98b // b.lt .LBB3_3
	WORD $0xfd000227 // str d7, [x17]
	WORD $0x17fffeca // b .LBB3_3
	// .LBB3_53:
	WORD $0xa8c14f54 // ldp x20, x19, [x26], #16
	// .LBB3_54:
	WORD $0x14000001 // b .Lexit_leap
	// .Lexit_leap:
	RET
