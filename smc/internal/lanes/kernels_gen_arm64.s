// Code generated from c/*.c by go generate. DO NOT EDIT.

TEXT ·productNEON(SB), $88-32
	ADD $96, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	MOVD a3+24(FP), R3
	WORD $0xd101435a // sub x26, x26, #80
	WORD $0xa941b84b // ldp x11, x14, [x2, #24]
	WORD $0xf9400008 // ldr x8, [x0]
	WORD $0xf10021df // cmp x14, #8
	WORD $0xf9401409 // ldr x9, [x0, #40]
	WORD $0xf940004a // ldr x10, [x2]
	WORD $0xf940144d // ldr x13, [x2, #40]
	WORD $0xa9025f58 // stp x24, x23, [x26, #32]
	WORD $0xa9035756 // stp x22, x21, [x26, #48]
	WORD $0xa9044f54 // stp x20, x19, [x26, #64]
	WORD $0xf900034d // str x13, [x26]
	WORD $0xf9000f41 // str x1, [x26, #24]
	WORD $0x5400152b // b.lt .LBB0_18
	WORD $0x5280030c // mov w12, #24
	WORD $0xd37be970 // lsl x16, x11, #5
	WORD $0xd37df160 // lsl x0, x11, #3
	WORD $0x8b0b0c22 // add x2, x1, x11, lsl #3
	WORD $0xd37df1a4 // lsl x4, x13, #3
	WORD $0x9b0c056f // madd x15, x11, x12, x1
	WORD $0x8b0b102c // add x12, x1, x11, lsl #4
	WORD $0xa900bf4c // stp x12, x15, [x26, #8]
	WORD $0x14000007 // b .LBB0_3
	// .LBB0_2:
	WORD $0xd10021cd // sub x13, x14, #8
	WORD $0x9101014a // add x10, x10, #64
	WORD $0x91010108 // add x8, x8, #64
	WORD $0xf1003ddf // cmp x14, #15
	WORD $0xaa0d03ee // mov x14, x13
	WORD $0x5400136d // b.le .LBB0_19
	// .LBB0_3:
	WORD $0xf100117f // cmp x11, #4
	WORD $0x540005aa // b.ge .LBB0_12
	WORD $0xaa1f03ed // mov x13, xzr
	// .LBB0_5:
	WORD $0xf9400f41 // ldr x1, [x26, #24]
	WORD $0xeb0b01bf // cmp x13, x11
	WORD $0x54fffeaa // b.ge .LBB0_2
	WORD $0x9b0d040c // madd x12, x0, x13, x1
	WORD $0x1400000f // b .LBB0_9
	// .LBB0_7:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	// .LBB0_8:
	WORD $0x910005af // add x15, x13, #1
	WORD $0x9b097dad // mul x13, x13, x9
	WORD $0x8b00018c // add x12, x12, x0
	WORD $0xeb0b01ff // cmp x15, x11
	WORD $0x8b0d0d0d // add x13, x8, x13, lsl #3
	WORD $0xad008da1 // stp q1, q3, [x13, #16]
	WORD $0x3d8001a0 // str q0, [x13]
	WORD $0x3d800da2 // str q2, [x13, #48]
	WORD $0xaa0f03ed // mov x13, x15
	WORD $0x54fffca0 // b.eq .LBB0_2
	// .LBB0_9:
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8d03e5 // csel x5, xzr, x13, eq
	WORD $0x9a8d156f // csinc x15, x11, x13, ne
	WORD $0xeb0501ff // cmp x15, x5
	WORD $0x54fffdcd // b.le .LBB0_7
	WORD $0xcb0501ef // sub x15, x15, x5
	WORD $0x8b050d86 // add x6, x12, x5, lsl #3
	WORD $0x9b057c85 // mul x5, x4, x5
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	// .LBB0_11:
	WORD $0x8b050151 // add x17, x10, x5
	WORD $0xf10005ef // subs x15, x15, #1
	WORD $0x8b0400a5 // add x5, x5, x4
	WORD $0xad411227 // ldp q7, q4, [x17, #32]
	WORD $0xad401a25 // ldp q5, q6, [x17]
	WORD $0x4ddfccd0 // ld1r { v16.2d }, [x6], #8
	WORD $0x4e70cce3 // fmla v3.2d, v7.2d, v16.2d
	WORD $0x4e70ccc1 // fmla v1.2d, v6.2d, v16.2d
	WORD $0x4e70cca0 // fmla v0.2d, v5.2d, v16.2d
	WORD $0x4e70cc82 // fmla v2.2d, v4.2d, v16.2d
	WORD $0x54fffec1 // b.ne .LBB0_11
	WORD $0x17ffffdf // b .LBB0_8
	// .LBB0_12:
	WORD $0xa940cf47 // ldp x7, x19, [x26, #8]
	WORD $0xaa0203e5 // mov x5, x2
	WORD $0xaa0103e6 // mov x6, x1
	WORD $0x5280008c // mov w12, #4
	WORD $0xaa1f03f4 // mov x20, xzr
	WORD $0x1400002d // b .LBB0_15
	// .LBB0_13:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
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
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	// .LBB0_14:
	WORD $0x9b097e8c // mul x12, x20, x9
	WORD $0x8b100273 // add x19, x19, x16
	WORD $0x8b1000e7 // add x7, x7, x16
	WORD $0x8b1000c6 // add x6, x6, x16
	WORD $0x8b1000a5 // add x5, x5, x16
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0xad00dd95 // stp q21, q23, [x12, #16]
	WORD $0x3d800194 // str q20, [x12]
	WORD $0x3d800d96 // str q22, [x12, #48]
	WORD $0xb240028c // orr x12, x20, #0x1
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0xad004590 // stp q16, q17, [x12]
	WORD $0xad014d92 // stp q18, q19, [x12, #32]
	WORD $0xb27f028c // orr x12, x20, #0x2
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0xad001584 // stp q4, q5, [x12]
	WORD $0xad011d86 // stp q6, q7, [x12, #32]
	WORD $0xb240068c // orr x12, x20, #0x3
	WORD $0xaa0d03f4 // mov x20, x13
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0xad000580 // stp q0, q1, [x12]
	WORD $0xad010d82 // stp q2, q3, [x12, #32]
	WORD $0x910011ac // add x12, x13, #4
	WORD $0xeb0b019f // cmp x12, x11
	WORD $0x54fff48c // b.gt .LBB0_5
	// .LBB0_15:
	WORD $0xf100007f // cmp x3, #0
	WORD $0xaa0c03ed // mov x13, x12
	WORD $0x9a9403ef // csel x15, xzr, x20, eq
	WORD $0x9a8b018c // csel x12, x12, x11, eq
	WORD $0xeb0f019f // cmp x12, x15
	WORD $0x54fff9ed // b.le .LBB0_13
	WORD $0xcb0f0195 // sub x21, x12, x15
	WORD $0x8b0f0e76 // add x22, x19, x15, lsl #3
	WORD $0x8b0f0cf7 // add x23, x7, x15, lsl #3
	WORD $0x8b0f0cd8 // add x24, x6, x15, lsl #3
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x8b0f0cac // add x12, x5, x15, lsl #3
	WORD $0x9b0f7c8f // mul x15, x4, x15
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xaa1f03e1 // mov x1, xzr
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	// .LBB0_17:
	WORD $0x8b0f0151 // add x17, x10, x15
	WORD $0xfc617b1c // ldr d28, [x24, x1, lsl #3]
	WORD $0x8b0401ef // add x15, x15, x4
	WORD $0xad41623b // ldp q27, q24, [x17, #32]
	WORD $0xad406a39 // ldp q25, q26, [x17]
	WORD $0x4fdc1355 // fmla v21.2d, v26.2d, v28.d[0]
	WORD $0x4fdc1316 // fmla v22.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1377 // fmla v23.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1334 // fmla v20.2d, v25.2d, v28.d[0]
	WORD $0xfc61799c // ldr d28, [x12, x1, lsl #3]
	WORD $0x4fdc1372 // fmla v18.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1351 // fmla v17.2d, v26.2d, v28.d[0]
	WORD $0x4fdc1330 // fmla v16.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1313 // fmla v19.2d, v24.2d, v28.d[0]
	WORD $0xfc617afc // ldr d28, [x23, x1, lsl #3]
	WORD $0x4fdc1366 // fmla v6.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1345 // fmla v5.2d, v26.2d, v28.d[0]
	WORD $0x4fdc1324 // fmla v4.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1307 // fmla v7.2d, v24.2d, v28.d[0]
	WORD $0xfc617adc // ldr d28, [x22, x1, lsl #3]
	WORD $0x91000421 // add x1, x1, #1
	WORD $0xeb0102bf // cmp x21, x1
	WORD $0x4fdc1362 // fmla v2.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1341 // fmla v1.2d, v26.2d, v28.d[0]
	WORD $0x4fdc1320 // fmla v0.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1303 // fmla v3.2d, v24.2d, v28.d[0]
	WORD $0x54fffcc1 // b.ne .LBB0_17
	WORD $0x17ffffac // b .LBB0_14
	// .LBB0_18:
	WORD $0xaa0e03ed // mov x13, x14
	// .LBB0_19:
	WORD $0xf940034e // ldr x14, [x26]
	WORD $0xf10005bf // cmp x13, #1
	WORD $0x54000c8b // b.lt .LBB0_47
	WORD $0xf100117f // cmp x11, #4
	WORD $0x54000cea // b.ge .LBB0_48
	WORD $0xaa1f03ee // mov x14, xzr
	// .LBB0_22:
	WORD $0xf9400344 // ldr x4, [x26]
	WORD $0xf9400f50 // ldr x16, [x26, #24]
	WORD $0xeb0b01df // cmp x14, x11
	WORD $0x54000baa // b.ge .LBB0_47
	WORD $0x9b0b7dcc // mul x12, x14, x11
	WORD $0xd10011af // sub x15, x13, #4
	WORD $0xd37df171 // lsl x17, x11, #3
	WORD $0xd37df080 // lsl x0, x4, #3
	WORD $0x8b0c0e10 // add x16, x16, x12, lsl #3
	WORD $0x14000005 // b .LBB0_25
	// .LBB0_24:
	WORD $0x910005ce // add x14, x14, #1
	WORD $0x8b110210 // add x16, x16, x17
	WORD $0xeb0b01df // cmp x14, x11
	WORD $0x54000a60 // b.eq .LBB0_47
	// .LBB0_25:
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8e03ec // csel x12, xzr, x14, eq
	WORD $0x9a8e1562 // csinc x2, x11, x14, ne
	WORD $0xeb0c005f // cmp x2, x12
	WORD $0x5400062d // b.le .LBB0_40
	WORD $0x9b047d81 // mul x1, x12, x4
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xcb0c0042 // sub x2, x2, x12
	WORD $0x8b0c0e0c // add x12, x16, x12, lsl #3
	WORD $0x8b010d41 // add x1, x10, x1, lsl #3
	WORD $0x1400000d // b .LBB0_30
	// .LBB0_27:
	WORD $0xfd400024 // ldr d4, [x1]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	// .LBB0_28:
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	// .LBB0_29:
	WORD $0x4ddfcd90 // ld1r { v16.2d }, [x12], #8
	WORD $0xf1000442 // subs x2, x2, #1
	WORD $0x8b000021 // add x1, x1, x0
	WORD $0x4e70ccc0 // fmla v0.2d, v6.2d, v16.2d
	WORD $0x4e70cc81 // fmla v1.2d, v4.2d, v16.2d
	WORD $0x4e70cce2 // fmla v2.2d, v7.2d, v16.2d
	WORD $0x4e70cca3 // fmla v3.2d, v5.2d, v16.2d
	WORD $0x54000400 // b.eq .LBB0_41
	// .LBB0_30:
	WORD $0xf10011bf // cmp x13, #4
	WORD $0x5400014b // b.lt .LBB0_34
	WORD $0xad401824 // ldp q4, q6, [x1]
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x54000203 // b.lo .LBB0_37
	WORD $0x3dc00827 // ldr q7, [x1, #32]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x54fffe00 // b.eq .LBB0_29
	WORD $0xfd401825 // ldr d5, [x1, #48]
	WORD $0x17ffffee // b .LBB0_29
	// .LBB0_34:
	WORD $0xf10005bf // cmp x13, #1
	WORD $0x54fffd00 // b.eq .LBB0_27
	WORD $0x3dc00024 // ldr q4, [x1]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xf10009bf // cmp x13, #2
	WORD $0x54fffcc0 // b.eq .LBB0_28
	WORD $0xfd400826 // ldr d6, [x1, #16]
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x17ffffe5 // b .LBB0_29
	// .LBB0_37:
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x54000061 // b.ne .LBB0_39
	WORD $0xfd401027 // ldr d7, [x1, #32]
	WORD $0x17ffffe0 // b .LBB0_29
	// .LBB0_39:
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x17ffffde // b .LBB0_29
	// .LBB0_40:
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	// .LBB0_41:
	WORD $0x9b097dcc // mul x12, x14, x9
	WORD $0xf1000dbf // cmp x13, #3
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0x540001ad // b.le .LBB0_44
	WORD $0x91008181 // add x1, x12, #32
	WORD $0xad000181 // stp q1, q0, [x12]
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0xaa0103ec // mov x12, x1
	WORD $0xaa0f03e1 // mov x1, x15
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_45
	// .LBB0_43:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_46
	WORD $0x17ffffb4 // b .LBB0_24
	// .LBB0_44:
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_43
	// .LBB0_45:
	WORD $0x3c810581 // str q1, [x12], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54fff5ab // b.lt .LBB0_24
	// .LBB0_46:
	WORD $0xfd000180 // str d0, [x12]
	WORD $0x17ffffab // b .LBB0_24
	// .LBB0_47:
	WORD $0xa9444f54 // ldp x20, x19, [x26, #64]
	WORD $0xa9435756 // ldp x22, x21, [x26, #48]
	WORD $0xa9425f58 // ldp x24, x23, [x26, #32]
	WORD $0x9101435a // add x26, x26, #80
	WORD $0x140000d7 // b .Lexit_product
	// .LBB0_48:
	WORD $0x5280030c // mov w12, #24
	WORD $0xd10011af // sub x15, x13, #4
	WORD $0xd37be971 // lsl x17, x11, #5
	WORD $0x8b0b1020 // add x0, x1, x11, lsl #4
	WORD $0x8b0b0c22 // add x2, x1, x11, lsl #3
	WORD $0xd37df1c4 // lsl x4, x14, #3
	WORD $0xaa0103e5 // mov x5, x1
	WORD $0xaa1f03e6 // mov x6, xzr
	WORD $0x9b0c0570 // madd x16, x11, x12, x1
	WORD $0x5280008c // mov w12, #4
	WORD $0x14000009 // b .LBB0_50
	// .LBB0_49:
	WORD $0x910011cc // add x12, x14, #4
	WORD $0x8b110210 // add x16, x16, x17
	WORD $0x8b110000 // add x0, x0, x17
	WORD $0x8b1100a5 // add x5, x5, x17
	WORD $0x8b110042 // add x2, x2, x17
	WORD $0xaa0e03e6 // mov x6, x14
	WORD $0xeb0b019f // cmp x12, x11
	WORD $0x54fff12c // b.gt .LBB0_22
	// .LBB0_50:
	WORD $0xaa0c03ee // mov x14, x12
	WORD $0xf100007f // cmp x3, #0
	WORD $0x9a8603ec // csel x12, xzr, x6, eq
	WORD $0x9a8b01c1 // csel x1, x14, x11, eq
	WORD $0xeb0c003f // cmp x1, x12
	WORD $0x54000a4d // b.le .LBB0_65
	WORD $0xf9400347 // ldr x7, [x26]
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0xcb0c0033 // sub x19, x1, x12
	WORD $0x8b0c0e14 // add x20, x16, x12, lsl #3
	WORD $0x8b0c0c15 // add x21, x0, x12, lsl #3
	WORD $0x8b0c0cb6 // add x22, x5, x12, lsl #3
	WORD $0x8b0c0c57 // add x23, x2, x12, lsl #3
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0xaa1f03f8 // mov x24, xzr
	WORD $0x9b077d87 // mul x7, x12, x7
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
	WORD $0x8b070d47 // add x7, x10, x7, lsl #3
	WORD $0x1400001d // b .LBB0_55
	// .LBB0_52:
	WORD $0xfd4000f8 // ldr d24, [x7]
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	// .LBB0_53:
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x6f00e419 // movi v25.2d, #0000000000000000
	// .LBB0_54:
	WORD $0xfc787adc // ldr d28, [x22, x24, lsl #3]
	WORD $0x8b0400e7 // add x7, x7, x4
	WORD $0x4fdc1376 // fmla v22.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1334 // fmla v20.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1315 // fmla v21.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1357 // fmla v23.2d, v26.2d, v28.d[0]
	WORD $0xfc787afc // ldr d28, [x23, x24, lsl #3]
	WORD $0x4fdc1372 // fmla v18.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1330 // fmla v16.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1311 // fmla v17.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1353 // fmla v19.2d, v26.2d, v28.d[0]
	WORD $0xfc787abc // ldr d28, [x21, x24, lsl #3]
	WORD $0x4fdc1366 // fmla v6.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1324 // fmla v4.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1305 // fmla v5.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1347 // fmla v7.2d, v26.2d, v28.d[0]
	WORD $0xfc787a9c // ldr d28, [x20, x24, lsl #3]
	WORD $0x91000718 // add x24, x24, #1
	WORD $0xeb18027f // cmp x19, x24
	WORD $0x4fdc1362 // fmla v2.2d, v27.2d, v28.d[0]
	WORD $0x4fdc1320 // fmla v0.2d, v25.2d, v28.d[0]
	WORD $0x4fdc1301 // fmla v1.2d, v24.2d, v28.d[0]
	WORD $0x4fdc1343 // fmla v3.2d, v26.2d, v28.d[0]
	WORD $0x54000580 // b.eq .LBB0_66
	// .LBB0_55:
	WORD $0xf10011bf // cmp x13, #4
	WORD $0x54000143 // b.lo .LBB0_59
	WORD $0xad4064f8 // ldp q24, q25, [x7]
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x54000203 // b.lo .LBB0_62
	WORD $0x3dc008fb // ldr q27, [x7, #32]
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x54fffc00 // b.eq .LBB0_54
	WORD $0xfd4018fa // ldr d26, [x7, #48]
	WORD $0x17ffffde // b .LBB0_54
	// .LBB0_59:
	WORD $0xf10005bf // cmp x13, #1
	WORD $0x54fffb00 // b.eq .LBB0_52
	WORD $0x3dc000f8 // ldr q24, [x7]
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0xf10009bf // cmp x13, #2
	WORD $0x54fffac0 // b.eq .LBB0_53
	WORD $0xfd4008f9 // ldr d25, [x7, #16]
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x17ffffd5 // b .LBB0_54
	// .LBB0_62:
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x54000061 // b.ne .LBB0_64
	WORD $0xfd4010fb // ldr d27, [x7, #32]
	WORD $0x17ffffd0 // b .LBB0_54
	// .LBB0_64:
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x17ffffce // b .LBB0_54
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
	WORD $0x9b097ccc // mul x12, x6, x9
	WORD $0xf1000dbf // cmp x13, #3
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0x54000169 // b.ls .LBB0_69
	WORD $0xac815195 // stp q21, q20, [x12], #32
	WORD $0x4eb61ed5 // mov v21.16b, v22.16b
	WORD $0x4eb71ef4 // mov v20.16b, v23.16b
	WORD $0xaa0f03e1 // mov x1, x15
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_70
	// .LBB0_68:
	WORD $0x4eb51eb4 // mov v20.16b, v21.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_71
	WORD $0x14000009 // b .LBB0_72
	// .LBB0_69:
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_68
	// .LBB0_70:
	WORD $0x3c810595 // str q21, [x12], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400004b // b.lt .LBB0_72
	// .LBB0_71:
	WORD $0xfd000194 // str d20, [x12]
	// .LBB0_72:
	WORD $0xb24000cc // orr x12, x6, #0x1
	WORD $0xf10011bf // cmp x13, #4
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0x54000163 // b.lo .LBB0_75
	WORD $0xac814191 // stp q17, q16, [x12], #32
	WORD $0x4eb21e51 // mov v17.16b, v18.16b
	WORD $0x4eb31e70 // mov v16.16b, v19.16b
	WORD $0xaa0f03e1 // mov x1, x15
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_76
	// .LBB0_74:
	WORD $0x4eb11e30 // mov v16.16b, v17.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_77
	WORD $0x14000009 // b .LBB0_78
	// .LBB0_75:
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_74
	// .LBB0_76:
	WORD $0x3c810591 // str q17, [x12], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400004b // b.lt .LBB0_78
	// .LBB0_77:
	WORD $0xfd000190 // str d16, [x12]
	// .LBB0_78:
	WORD $0xb27f00cc // orr x12, x6, #0x2
	WORD $0xf10011bf // cmp x13, #4
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0x54000163 // b.lo .LBB0_81
	WORD $0xac811185 // stp q5, q4, [x12], #32
	WORD $0x4ea61cc5 // mov v5.16b, v6.16b
	WORD $0x4ea71ce4 // mov v4.16b, v7.16b
	WORD $0xaa0f03e1 // mov x1, x15
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_82
	// .LBB0_80:
	WORD $0x4ea51ca4 // mov v4.16b, v5.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_83
	WORD $0x14000009 // b .LBB0_84
	// .LBB0_81:
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_80
	// .LBB0_82:
	WORD $0x3c810585 // str q5, [x12], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400004b // b.lt .LBB0_84
	// .LBB0_83:
	WORD $0xfd000184 // str d4, [x12]
	// .LBB0_84:
	WORD $0xb24004cc // orr x12, x6, #0x3
	WORD $0xf10011bf // cmp x13, #4
	WORD $0x9b097d8c // mul x12, x12, x9
	WORD $0x8b0c0d0c // add x12, x8, x12, lsl #3
	WORD $0x54000163 // b.lo .LBB0_87
	WORD $0xac810181 // stp q1, q0, [x12], #32
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0xaa0f03e1 // mov x1, x15
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400010c // b.gt .LBB0_88
	// .LBB0_86:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400012a // b.ge .LBB0_89
	WORD $0x17ffff3f // b .LBB0_49
	// .LBB0_87:
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffff4d // b.le .LBB0_86
	// .LBB0_88:
	WORD $0x3c810581 // str q1, [x12], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffe70b // b.lt .LBB0_49
	// .LBB0_89:
	WORD $0xfd000180 // str d0, [x12]
	WORD $0x17ffff36 // b .LBB0_49
	// .Lexit_product:
	RET

TEXT ·dotsNEON(SB), $8-24
	ADD $16, RSP, R26
	MOVD a0+0(FP), R0
	MOVD a1+8(FP), R1
	MOVD a2+16(FP), R2
	WORD $0xa941a428 // ldp x8, x9, [x1, #24]
	WORD $0xf940002b // ldr x11, [x1]
	WORD $0xf100813f // cmp x9, #32
	WORD $0xf940142c // ldr x12, [x1, #40]
	WORD $0xf940004d // ldr x13, [x2]
	WORD $0xf940144e // ldr x14, [x2, #40]
	WORD $0x5400100a // b.ge .LBB1_39
	WORD $0xaa1f03ea // mov x10, xzr
	// .LBB1_2:
	WORD $0xeb09015f // cmp x10, x9
	WORD $0x54000f8a // b.ge .LBB1_38
	WORD $0x8b0a0d6b // add x11, x11, x10, lsl #3
	WORD $0xd37df18c // lsl x12, x12, #3
	WORD $0x8b0a0dad // add x13, x13, x10, lsl #3
	WORD $0xd37df1ce // lsl x14, x14, #3
	// .LBB1_4:
	WORD $0xcb0a012f // sub x15, x9, x10
	WORD $0xf100051f // cmp x8, #1
	WORD $0x54000acb // b.lt .LBB1_27
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0xd10011f0 // sub x16, x15, #4
	WORD $0xaa0803f1 // mov x17, x8
	WORD $0xaa0d03e1 // mov x1, x13
	WORD $0xaa0b03e2 // mov x2, x11
	// .LBB1_6:
	WORD $0xf1001dff // cmp x15, #7
	WORD $0x540001cd // b.le .LBB1_9
	WORD $0xad411c46 // ldp q6, q7, [x2, #32]
	WORD $0xad401444 // ldp q4, q5, [x2]
	WORD $0xad414c32 // ldp q18, q19, [x1, #32]
	WORD $0xad404430 // ldp q16, q17, [x1]
	// .LBB1_8:
	WORD $0x4e64ce01 // fmla v1.2d, v16.2d, v4.2d
	WORD $0x4e65ce20 // fmla v0.2d, v17.2d, v5.2d
	WORD $0x4e66ce42 // fmla v2.2d, v18.2d, v6.2d
	WORD $0x4e67ce63 // fmla v3.2d, v19.2d, v7.2d
	WORD $0x8b0c0042 // add x2, x2, x12
	WORD $0x8b0e0021 // add x1, x1, x14
	WORD $0xf1000631 // subs x17, x17, #1
	WORD $0x54fffe61 // b.ne .LBB1_6
	WORD $0x14000043 // b .LBB1_28
	// .LBB1_9:
	WORD $0xf10011ff // cmp x15, #4
	WORD $0x5400020b // b.lt .LBB1_15
	WORD $0xad401444 // ldp q4, q5, [x2]
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x54000283 // b.lo .LBB1_18
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x54000040 // b.eq .LBB1_13
	WORD $0xfd401847 // ldr d7, [x2, #48]
	// .LBB1_13:
	WORD $0x3dc00846 // ldr q6, [x2, #32]
	WORD $0xad404430 // ldp q16, q17, [x1]
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x3dc00832 // ldr q18, [x1, #32]
	WORD $0x54fffd20 // b.eq .LBB1_8
	WORD $0xfd401833 // ldr d19, [x1, #48]
	WORD $0x17ffffe7 // b .LBB1_8
	// .LBB1_15:
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x540001cb // b.lt .LBB1_20
	WORD $0x3dc00044 // ldr q4, [x2]
	WORD $0xf10009ff // cmp x15, #2
	WORD $0x540002c1 // b.ne .LBB1_23
	WORD $0x3dc00030 // ldr q16, [x1]
	WORD $0x1400000d // b .LBB1_22
	// .LBB1_18:
	WORD $0xf100061f // cmp x16, #1
	WORD $0x540002c1 // b.ne .LBB1_24
	WORD $0xfd401046 // ldr d6, [x2, #32]
	WORD $0xad404430 // ldp q16, q17, [x1]
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0xfd401032 // ldr d18, [x1, #32]
	WORD $0x17ffffd8 // b .LBB1_8
	// .LBB1_20:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x54000281 // b.ne .LBB1_26
	WORD $0xfd400044 // ldr d4, [x2]
	WORD $0xfd400030 // ldr d16, [x1]
	// .LBB1_22:
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x17ffffcd // b .LBB1_8
	// .LBB1_23:
	WORD $0xfd400845 // ldr d5, [x2, #16]
	WORD $0x3dc00030 // ldr q16, [x1]
	WORD $0xfd400831 // ldr d17, [x1, #16]
	WORD $0x14000002 // b .LBB1_25
	// .LBB1_24:
	WORD $0xad404430 // ldp q16, q17, [x1]
	// .LBB1_25:
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x17ffffc3 // b .LBB1_8
	// .LBB1_26:
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x17ffffba // b .LBB1_8
	// .LBB1_27:
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	// .LBB1_28:
	WORD $0x8b0a0c10 // add x16, x0, x10, lsl #3
	WORD $0xf10021ff // cmp x15, #8
	WORD $0x5400012b // b.lt .LBB1_31
	WORD $0xad000201 // stp q1, q0, [x16]
	WORD $0xad010e02 // stp q2, q3, [x16, #32]
	// .LBB1_30:
	WORD $0x9100214a // add x10, x10, #8
	WORD $0x9101016b // add x11, x11, #64
	WORD $0x910101ad // add x13, x13, #64
	WORD $0xeb09015f // cmp x10, x9
	WORD $0x54fff36b // b.lt .LBB1_4
	WORD $0x14000011 // b .LBB1_38
	// .LBB1_31:
	WORD $0xf10011ff // cmp x15, #4
	WORD $0x540000ab // b.lt .LBB1_33
	WORD $0xac810201 // stp q1, q0, [x16], #32
	WORD $0x4ea21c41 // mov v1.16b, v2.16b
	WORD $0x4ea31c60 // mov v0.16b, v3.16b
	WORD $0xd10011ef // sub x15, x15, #4
	// .LBB1_33:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x5400008d // b.le .LBB1_35
	WORD $0x3c810601 // str q1, [x16], #16
	WORD $0xd10009ef // sub x15, x15, #2
	WORD $0x14000002 // b .LBB1_36
	// .LBB1_35:
	WORD $0x4ea11c20 // mov v0.16b, v1.16b
	// .LBB1_36:
	WORD $0xf10005ff // cmp x15, #1
	WORD $0x54fffdab // b.lt .LBB1_30
	WORD $0xfd000200 // str d0, [x16]
	WORD $0x17ffffeb // b .LBB1_30
	// .LBB1_38:
	WORD $0x14000061 // b .Lexit_dots
	// .LBB1_39:
	WORD $0x9102016f // add x15, x11, #128
	WORD $0xd37df190 // lsl x16, x12, #3
	WORD $0x910201b1 // add x17, x13, #128
	WORD $0xd37df1c1 // lsl x1, x14, #3
	WORD $0x52800403 // mov w3, #32
	WORD $0xaa1f03e2 // mov x2, xzr
	WORD $0x1400001f // b .LBB1_42
	// .LBB1_40:
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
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
	// .LBB1_41:
	WORD $0x8b020c02 // add x2, x0, x2, lsl #3
	WORD $0x91008143 // add x3, x10, #32
	WORD $0x910401ef // add x15, x15, #256
	WORD $0x91040231 // add x17, x17, #256
	WORD $0xad005454 // stp q20, q21, [x2]
	WORD $0xad015c56 // stp q22, q23, [x2, #32]
	WORD $0xad024450 // stp q16, q17, [x2, #64]
	WORD $0xad034c52 // stp q18, q19, [x2, #96]
	WORD $0xeb09007f // cmp x3, x9
	WORD $0xad041444 // stp q4, q5, [x2, #128]
	WORD $0xad051c46 // stp q6, q7, [x2, #160]
	WORD $0xad060440 // stp q0, q1, [x2, #192]
	WORD $0xad070c42 // stp q2, q3, [x2, #224]
	WORD $0xaa0a03e2 // mov x2, x10
	WORD $0x54ffebcc // b.gt .LBB1_2
	// .LBB1_42:
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0xaa0303ea // mov x10, x3
	WORD $0xf100051f // cmp x8, #1
	WORD $0x54fffbeb // b.lt .LBB1_40
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0xaa1103e3 // mov x3, x17
	WORD $0xaa0f03e4 // mov x4, x15
	WORD $0xaa0803e5 // mov x5, x8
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
	// .LBB1_44:
	WORD $0xad7d6099 // ldp q25, q24, [x4, #-96]
	WORD $0xad7c6c9a // ldp q26, q27, [x4, #-128]
	WORD $0xf10004a5 // subs x5, x5, #1
	WORD $0xad7d707d // ldp q29, q28, [x3, #-96]
	WORD $0x4e78cf97 // fmla v23.2d, v28.2d, v24.2d
	WORD $0xad7c7c7e // ldp q30, q31, [x3, #-128]
	WORD $0x4e7bcff5 // fmla v21.2d, v31.2d, v27.2d
	WORD $0x4e7acfd4 // fmla v20.2d, v30.2d, v26.2d
	WORD $0x4e79cfb6 // fmla v22.2d, v29.2d, v25.2d
	WORD $0xad7f6099 // ldp q25, q24, [x4, #-32]
	WORD $0xad7e6c9a // ldp q26, q27, [x4, #-64]
	WORD $0xad7f707d // ldp q29, q28, [x3, #-32]
	WORD $0xad7e7c7e // ldp q30, q31, [x3, #-64]
	WORD $0x4e7bcff1 // fmla v17.2d, v31.2d, v27.2d
	WORD $0x4e78cf93 // fmla v19.2d, v28.2d, v24.2d
	WORD $0x4e7acfd0 // fmla v16.2d, v30.2d, v26.2d
	WORD $0x4e79cfb2 // fmla v18.2d, v29.2d, v25.2d
	WORD $0xad416099 // ldp q25, q24, [x4, #32]
	WORD $0xad406c9a // ldp q26, q27, [x4]
	WORD $0xad41707d // ldp q29, q28, [x3, #32]
	WORD $0xad407c7e // ldp q30, q31, [x3]
	WORD $0x4e7bcfe5 // fmla v5.2d, v31.2d, v27.2d
	WORD $0x4e78cf87 // fmla v7.2d, v28.2d, v24.2d
	WORD $0x4e7acfc4 // fmla v4.2d, v30.2d, v26.2d
	WORD $0x4e79cfa6 // fmla v6.2d, v29.2d, v25.2d
	WORD $0xad436099 // ldp q25, q24, [x4, #96]
	WORD $0xad426c9a // ldp q26, q27, [x4, #64]
	WORD $0xad43707d // ldp q29, q28, [x3, #96]
	WORD $0x8b100084 // add x4, x4, x16
	WORD $0xad427c7e // ldp q30, q31, [x3, #64]
	WORD $0x8b010063 // add x3, x3, x1
	WORD $0x4e7bcfe1 // fmla v1.2d, v31.2d, v27.2d
	WORD $0x4e78cf83 // fmla v3.2d, v28.2d, v24.2d
	WORD $0x4e7acfc0 // fmla v0.2d, v30.2d, v26.2d
	WORD $0x4e79cfa2 // fmla v2.2d, v29.2d, v25.2d
	WORD $0x54fffba1 // b.ne .LBB1_44
	WORD $0x17ffffb7 // b .LBB1_41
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
	WORD $0x540017ab // b.lt .LBB2_36
	WORD $0xa9423009 // ldp x9, x12, [x0, #32]
	WORD $0xf940144d // ldr x13, [x2, #40]
	WORD $0xaa1f03ee // mov x14, xzr
	WORD $0xd37df18c // lsl x12, x12, #3
	WORD $0xf940004a // ldr x10, [x2]
	WORD $0xf940000b // ldr x11, [x0]
	WORD $0xd37df1ad // lsl x13, x13, #3
	WORD $0x1400001a // b .LBB2_4
	// .LBB2_2:
	WORD $0x8b000d50 // add x16, x10, x0, lsl #3
	WORD $0xad4051f5 // ldp q21, q20, [x15]
	WORD $0xad4159f7 // ldp q23, q22, [x15, #32]
	WORD $0xad410620 // ldp q0, q1, [x17, #32]
	WORD $0xad400e22 // ldp q2, q3, [x17]
	WORD $0xad411604 // ldp q4, q5, [x16, #32]
	WORD $0xad401e06 // ldp q6, q7, [x16]
	WORD $0x8b000c30 // add x16, x1, x0, lsl #3
	WORD $0xad404211 // ldp q17, q16, [x16]
	WORD $0x6e74de10 // fmul v16.2d, v16.2d, v20.2d
	WORD $0xad414a13 // ldp q19, q18, [x16, #32]
	WORD $0x6e76de52 // fmul v18.2d, v18.2d, v22.2d
	WORD $0x6e77de73 // fmul v19.2d, v19.2d, v23.2d
	WORD $0x6e75de31 // fmul v17.2d, v17.2d, v21.2d
	WORD $0x4e63ccf0 // fmla v16.2d, v7.2d, v3.2d
	WORD $0x4e61ccb2 // fmla v18.2d, v5.2d, v1.2d
	WORD $0x4e62ccd1 // fmla v17.2d, v6.2d, v2.2d
	WORD $0x4e60cc93 // fmla v19.2d, v4.2d, v0.2d
	WORD $0xad0041f1 // stp q17, q16, [x15]
	WORD $0xad0149f3 // stp q19, q18, [x15, #32]
	// .LBB2_3:
	WORD $0x910005ce // add x14, x14, #1
	WORD $0x8b0c016b // add x11, x11, x12
	WORD $0x8b0d014a // add x10, x10, x13
	WORD $0xeb0801df // cmp x14, x8
	WORD $0x54001380 // b.eq .LBB2_36
	// .LBB2_4:
	WORD $0xf100213f // cmp x9, #8
	WORD $0x5400006a // b.ge .LBB2_6
	WORD $0xaa1f03e0 // mov x0, xzr
	WORD $0x1400001f // b .LBB2_8
	// .LBB2_6:
	WORD $0xaa1f03ef // mov x15, xzr
	WORD $0xaa1f03f0 // mov x16, xzr
	// .LBB2_7:
	WORD $0x8b0f0060 // add x0, x3, x15
	WORD $0x8b0f0171 // add x17, x11, x15
	WORD $0xad410400 // ldp q0, q1, [x0, #32]
	WORD $0xad400c02 // ldp q2, q3, [x0]
	WORD $0x8b0f0140 // add x0, x10, x15
	WORD $0xad405235 // ldp q21, q20, [x17]
	WORD $0xad415a37 // ldp q23, q22, [x17, #32]
	WORD $0xad411404 // ldp q4, q5, [x0, #32]
	WORD $0xad401c06 // ldp q6, q7, [x0]
	WORD $0x8b0f0020 // add x0, x1, x15
	WORD $0x910101ef // add x15, x15, #64
	WORD $0xad404011 // ldp q17, q16, [x0]
	WORD $0x6e74de10 // fmul v16.2d, v16.2d, v20.2d
	WORD $0xad414813 // ldp q19, q18, [x0, #32]
	WORD $0x6e76de52 // fmul v18.2d, v18.2d, v22.2d
	WORD $0x91002200 // add x0, x16, #8
	WORD $0x91004210 // add x16, x16, #16
	WORD $0xeb09021f // cmp x16, x9
	WORD $0xaa0003f0 // mov x16, x0
	WORD $0x6e77de73 // fmul v19.2d, v19.2d, v23.2d
	WORD $0x6e75de31 // fmul v17.2d, v17.2d, v21.2d
	WORD $0x4e63ccf0 // fmla v16.2d, v7.2d, v3.2d
	WORD $0x4e61ccb2 // fmla v18.2d, v5.2d, v1.2d
	WORD $0x4e62ccd1 // fmla v17.2d, v6.2d, v2.2d
	WORD $0x4e60cc93 // fmla v19.2d, v4.2d, v0.2d
	WORD $0xad004231 // stp q17, q16, [x17]
	WORD $0xad014a33 // stp q19, q18, [x17, #32]
	WORD $0x54fffcad // b.le .LBB2_7
	// .LBB2_8:
	WORD $0xcb000130 // sub x16, x9, x0
	WORD $0xf100061f // cmp x16, #1
	WORD $0x54fffaeb // b.lt .LBB2_3
	WORD $0x8b000d6f // add x15, x11, x0, lsl #3
	WORD $0x8b000c71 // add x17, x3, x0, lsl #3
	WORD $0xf1001e1f // cmp x16, #7
	WORD $0x54fff7e8 // b.hi .LBB2_2
	WORD $0xf100121f // cmp x16, #4
	WORD $0x540003c3 // b.lo .LBB2_20
	WORD $0xd1001202 // sub x2, x16, #4
	WORD $0xf100085f // cmp x2, #2
	WORD $0x54000463 // b.lo .LBB2_22
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0xf100085f // cmp x2, #2
	WORD $0x54000040 // b.eq .LBB2_14
	WORD $0xfd401a20 // ldr d0, [x17, #48]
	// .LBB2_14:
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x8b000d44 // add x4, x10, x0, lsl #3
	WORD $0xf100085f // cmp x2, #2
	WORD $0x54000040 // b.eq .LBB2_16
	WORD $0xfd401886 // ldr d6, [x4, #48]
	// .LBB2_16:
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x8b000c20 // add x0, x1, x0, lsl #3
	WORD $0xf100085f // cmp x2, #2
	WORD $0x54000040 // b.eq .LBB2_18
	WORD $0xfd401803 // ldr d3, [x0, #48]
	// .LBB2_18:
	WORD $0x3dc00a24 // ldr q4, [x17, #32]
	WORD $0xad400881 // ldp q1, q2, [x4]
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0xf100085f // cmp x2, #2
	WORD $0x3dc00891 // ldr q17, [x4, #32]
	WORD $0x3dc00805 // ldr q5, [x0, #32]
	WORD $0x3dc009f4 // ldr q20, [x15, #32]
	WORD $0xad404007 // ldp q7, q16, [x0]
	WORD $0xad404df2 // ldp q18, q19, [x15]
	WORD $0x54000680 // b.eq .LBB2_28
	WORD $0xfd4019f5 // ldr d21, [x15, #48]
	WORD $0x14000032 // b .LBB2_28
	// .LBB2_20:
	WORD $0xf100061f // cmp x16, #1
	WORD $0x540002e1 // b.ne .LBB2_24
	WORD $0xfd400220 // ldr d0, [x17]
	WORD $0xfc607941 // ldr d1, [x10, x0, lsl #3]
	WORD $0xfc607824 // ldr d4, [x1, x0, lsl #3]
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0xfd4001e6 // ldr d6, [x15]
	WORD $0x14000019 // b .LBB2_26
	// .LBB2_22:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x54000361 // b.ne .LBB2_27
	WORD $0x8b000d42 // add x2, x10, x0, lsl #3
	WORD $0x8b000c20 // add x0, x1, x0, lsl #3
	WORD $0xfd401224 // ldr d4, [x17, #32]
	WORD $0xad404df2 // ldp q18, q19, [x15]
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0xfd4011f4 // ldr d20, [x15, #32]
	WORD $0xfd401051 // ldr d17, [x2, #32]
	WORD $0xad400841 // ldp q1, q2, [x2]
	WORD $0xfd401005 // ldr d5, [x0, #32]
	WORD $0xad404007 // ldp q7, q16, [x0]
	WORD $0x1400001a // b .LBB2_28
	// .LBB2_24:
	WORD $0x3dc00220 // ldr q0, [x17]
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x54000461 // b.ne .LBB2_29
	WORD $0xd37df011 // lsl x17, x0, #3
	WORD $0x3dc001e6 // ldr q6, [x15]
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x3cf16941 // ldr q1, [x10, x17]
	WORD $0x3cf16824 // ldr q4, [x1, x17]
	// .LBB2_26:
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x14000023 // b .LBB2_30
	// .LBB2_27:
	WORD $0x8b000d42 // add x2, x10, x0, lsl #3
	WORD $0x8b000c20 // add x0, x1, x0, lsl #3
	WORD $0xad404df2 // ldp q18, q19, [x15]
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0xad400841 // ldp q1, q2, [x2]
	WORD $0xad404007 // ldp q7, q16, [x0]
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	// .LBB2_28:
	WORD $0xad405e36 // ldp q22, q23, [x17]
	WORD $0x6e72dcf2 // fmul v18.2d, v7.2d, v18.2d
	WORD $0x6e73de10 // fmul v16.2d, v16.2d, v19.2d
	WORD $0x6e75dc63 // fmul v3.2d, v3.2d, v21.2d
	WORD $0x6e74dca7 // fmul v7.2d, v5.2d, v20.2d
	WORD $0xd1001210 // sub x16, x16, #4
	WORD $0x4e64ce27 // fmla v7.2d, v17.2d, v4.2d
	WORD $0x4e60ccc3 // fmla v3.2d, v6.2d, v0.2d
	WORD $0x4e77cc50 // fmla v16.2d, v2.2d, v23.2d
	WORD $0x4e76cc32 // fmla v18.2d, v1.2d, v22.2d
	WORD $0xac8141f2 // stp q18, q16, [x15], #32
	WORD $0x1400000e // b .LBB2_31
	// .LBB2_29:
	WORD $0xfd400a25 // ldr d5, [x17, #16]
	WORD $0x8b000d51 // add x17, x10, x0, lsl #3
	WORD $0x3dc001e6 // ldr q6, [x15]
	WORD $0xfd4009e3 // ldr d3, [x15, #16]
	WORD $0x3dc00221 // ldr q1, [x17]
	WORD $0xfd400a30 // ldr d16, [x17, #16]
	WORD $0x8b000c31 // add x17, x1, x0, lsl #3
	WORD $0x3dc00224 // ldr q4, [x17]
	WORD $0xfd400a22 // ldr d2, [x17, #16]
	// .LBB2_30:
	WORD $0x6e63dc43 // fmul v3.2d, v2.2d, v3.2d
	WORD $0x6e66dc87 // fmul v7.2d, v4.2d, v6.2d
	WORD $0x4e60cc27 // fmla v7.2d, v1.2d, v0.2d
	WORD $0x4e65ce03 // fmla v3.2d, v16.2d, v5.2d
	// .LBB2_31:
	WORD $0xf1000a1f // cmp x16, #2
	WORD $0x54000083 // b.lo .LBB2_33
	WORD $0x3c8105e7 // str q7, [x15], #16
	WORD $0xd1000a10 // sub x16, x16, #2
	WORD $0x14000002 // b .LBB2_34
	// .LBB2_33:
	WORD $0x4ea71ce3 // mov v3.16b, v7.16b
	// .LBB2_34:
	WORD $0xb4ffec70 // cbz x16, .LBB2_3
	WORD $0xfd0001e3 // str d3, [x15]
	WORD $0x17ffff61 // b .LBB2_3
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
	WORD $0x54002deb // b.lt .LBB3_54
	WORD $0xa9bf4f54 // stp x20, x19, [x26, #-16]!
	WORD $0xa9423409 // ldp x9, x13, [x0, #32]
	WORD $0xf940142e // ldr x14, [x1, #40]
	WORD $0xaa1f03f0 // mov x16, xzr
	WORD $0xd37df1ad // lsl x13, x13, #3
	WORD $0xf940144f // ldr x15, [x2, #40]
	WORD $0xf940004a // ldr x10, [x2]
	WORD $0xf940002b // ldr x11, [x1]
	WORD $0xf940000c // ldr x12, [x0]
	WORD $0xd37df1ce // lsl x14, x14, #3
	WORD $0xd37df1ef // lsl x15, x15, #3
	WORD $0x14000033 // b .LBB3_4
	// .LBB3_2:
	WORD $0xad408001 // ldp q1, q0, [x0, #16]
	WORD $0x3dc00002 // ldr q2, [x0]
	WORD $0x3dc00c03 // ldr q3, [x0, #48]
	WORD $0x3dc0005a // ldr q26, [x2]
	WORD $0x4e7ad45a // fadd v26.2d, v2.2d, v26.2d
	WORD $0xad40e059 // ldp q25, q24, [x2, #16]
	WORD $0x3dc00c5b // ldr q27, [x2, #48]
	WORD $0xad4150d7 // ldp q23, q20, [x6, #32]
	WORD $0xad4058d5 // ldp q21, q22, [x6]
	WORD $0xad41723f // ldp q31, q28, [x17, #32]
	WORD $0xad407a3d // ldp q29, q30, [x17]
	WORD $0xad411287 // ldp q7, q4, [x20, #32]
	WORD $0xad401a85 // ldp q5, q6, [x20]
	WORD $0x4e7bd47b // fadd v27.2d, v3.2d, v27.2d
	WORD $0x4e79d439 // fadd v25.2d, v1.2d, v25.2d
	WORD $0x4e78d418 // fadd v24.2d, v0.2d, v24.2d
	WORD $0x4e77cf1f // fmla v31.2d, v24.2d, v23.2d
	WORD $0xad40c271 // ldp q17, q16, [x19, #16]
	WORD $0x6e64dc77 // fmul v23.2d, v3.2d, v4.2d
	WORD $0x4e76cf3e // fmla v30.2d, v25.2d, v22.2d
	WORD $0x4e75cf5d // fmla v29.2d, v26.2d, v21.2d
	WORD $0x4e74cf7c // fmla v28.2d, v27.2d, v20.2d
	WORD $0x3dc00272 // ldr q18, [x19]
	WORD $0x3dc00e73 // ldr q19, [x19, #48]
	WORD $0x6e67dc14 // fmul v20.2d, v0.2d, v7.2d
	WORD $0x6e66dc35 // fmul v21.2d, v1.2d, v6.2d
	WORD $0x6e65dc56 // fmul v22.2d, v2.2d, v5.2d
	WORD $0x6e7fdce7 // fmul v7.2d, v7.2d, v31.2d
	WORD $0x4e70cff4 // fmla v20.2d, v31.2d, v16.2d
	WORD $0x6e7cdc84 // fmul v4.2d, v4.2d, v28.2d
	WORD $0x6e7ddca5 // fmul v5.2d, v5.2d, v29.2d
	WORD $0x6e7edcc6 // fmul v6.2d, v6.2d, v30.2d
	WORD $0x4e73cf97 // fmla v23.2d, v28.2d, v19.2d
	WORD $0x4e72cfb6 // fmla v22.2d, v29.2d, v18.2d
	WORD $0x4e71cfd5 // fmla v21.2d, v30.2d, v17.2d
	WORD $0x4ef0cc07 // fmls v7.2d, v0.2d, v16.2d
	WORD $0x4ef1cc26 // fmls v6.2d, v1.2d, v17.2d
	WORD $0x4ef2cc45 // fmls v5.2d, v2.2d, v18.2d
	WORD $0x4ef3cc64 // fmls v4.2d, v3.2d, v19.2d
	WORD $0xad00d015 // stp q21, q20, [x0, #16]
	WORD $0x3d800016 // str q22, [x0]
	WORD $0x3d800c17 // str q23, [x0, #48]
	WORD $0xad001a25 // stp q5, q6, [x17]
	WORD $0xad011227 // stp q7, q4, [x17, #32]
	// .LBB3_3:
	WORD $0x91000610 // add x16, x16, #1
	WORD $0x8b0d018c // add x12, x12, x13
	WORD $0x8b0e016b // add x11, x11, x14
	WORD $0x8b0f014a // add x10, x10, x15
	WORD $0xeb08021f // cmp x16, x8
	WORD $0x54002600 // b.eq .LBB3_53
	// .LBB3_4:
	WORD $0xf100213f // cmp x9, #8
	WORD $0x5400006a // b.ge .LBB3_6
	WORD $0xaa1f03e1 // mov x1, xzr
	WORD $0x1400003b // b .LBB3_8
	// .LBB3_6:
	WORD $0xaa1f03f1 // mov x17, xzr
	WORD $0xaa1f03e0 // mov x0, xzr
	// .LBB3_7:
	WORD $0x8b110182 // add x2, x12, x17
	WORD $0x8b110146 // add x6, x10, x17
	WORD $0x8b110161 // add x1, x11, x17
	WORD $0x8b110067 // add x7, x3, x17
	WORD $0xad408041 // ldp q1, q0, [x2, #16]
	WORD $0x3dc00042 // ldr q2, [x2]
	WORD $0x3dc00c43 // ldr q3, [x2, #48]
	WORD $0xad40e0d9 // ldp q25, q24, [x6, #16]
	WORD $0x8b110093 // add x19, x4, x17
	WORD $0x8b1100b4 // add x20, x5, x17
	WORD $0x91010231 // add x17, x17, #64
	WORD $0x4e78d418 // fadd v24.2d, v0.2d, v24.2d
	WORD $0x3dc000da // ldr q26, [x6]
	WORD $0x3dc00cdb // ldr q27, [x6, #48]
	WORD $0xad4150f7 // ldp q23, q20, [x7, #32]
	WORD $0xad4058f5 // ldp q21, q22, [x7]
	WORD $0xad41703f // ldp q31, q28, [x1, #32]
	WORD $0xad40783d // ldp q29, q30, [x1]
	WORD $0xad411267 // ldp q7, q4, [x19, #32]
	WORD $0x4e7bd47b // fadd v27.2d, v3.2d, v27.2d
	WORD $0xad401a65 // ldp q5, q6, [x19]
	WORD $0x4e7ad45a // fadd v26.2d, v2.2d, v26.2d
	WORD $0x4e79d439 // fadd v25.2d, v1.2d, v25.2d
	WORD $0x4e77cf1f // fmla v31.2d, v24.2d, v23.2d
	WORD $0xad40c291 // ldp q17, q16, [x20, #16]
	WORD $0x3dc00292 // ldr q18, [x20]
	WORD $0x3dc00e93 // ldr q19, [x20, #48]
	WORD $0x6e64dc77 // fmul v23.2d, v3.2d, v4.2d
	WORD $0x4e76cf3e // fmla v30.2d, v25.2d, v22.2d
	WORD $0x4e75cf5d // fmla v29.2d, v26.2d, v21.2d
	WORD $0x4e74cf7c // fmla v28.2d, v27.2d, v20.2d
	WORD $0x6e67dc14 // fmul v20.2d, v0.2d, v7.2d
	WORD $0x6e66dc35 // fmul v21.2d, v1.2d, v6.2d
	WORD $0x6e65dc56 // fmul v22.2d, v2.2d, v5.2d
	WORD $0x6e7fdce7 // fmul v7.2d, v7.2d, v31.2d
	WORD $0x4e70cff4 // fmla v20.2d, v31.2d, v16.2d
	WORD $0x6e7cdc84 // fmul v4.2d, v4.2d, v28.2d
	WORD $0x6e7ddca5 // fmul v5.2d, v5.2d, v29.2d
	WORD $0x6e7edcc6 // fmul v6.2d, v6.2d, v30.2d
	WORD $0x4e73cf97 // fmla v23.2d, v28.2d, v19.2d
	WORD $0x4e72cfb6 // fmla v22.2d, v29.2d, v18.2d
	WORD $0x4e71cfd5 // fmla v21.2d, v30.2d, v17.2d
	WORD $0x4ef0cc07 // fmls v7.2d, v0.2d, v16.2d
	WORD $0x4ef1cc26 // fmls v6.2d, v1.2d, v17.2d
	WORD $0x4ef2cc45 // fmls v5.2d, v2.2d, v18.2d
	WORD $0x4ef3cc64 // fmls v4.2d, v3.2d, v19.2d
	WORD $0xad00d055 // stp q21, q20, [x2, #16]
	WORD $0x3d800056 // str q22, [x2]
	WORD $0x3d800c57 // str q23, [x2, #48]
	WORD $0xad001825 // stp q5, q6, [x1]
	WORD $0xad011027 // stp q7, q4, [x1, #32]
	WORD $0x91002001 // add x1, x0, #8
	WORD $0x91004000 // add x0, x0, #16
	WORD $0xeb09001f // cmp x0, x9
	WORD $0xaa0103e0 // mov x0, x1
	WORD $0x54fff92d // b.le .LBB3_7
	// .LBB3_8:
	WORD $0xeb01013f // cmp x9, x1
	WORD $0x54fff76d // b.le .LBB3_3
	WORD $0x8b010d80 // add x0, x12, x1, lsl #3
	WORD $0x8b010d71 // add x17, x11, x1, lsl #3
	WORD $0x8b010d42 // add x2, x10, x1, lsl #3
	WORD $0x8b010c66 // add x6, x3, x1, lsl #3
	WORD $0x8b010c94 // add x20, x4, x1, lsl #3
	WORD $0x8b010cb3 // add x19, x5, x1, lsl #3
	WORD $0xcb010121 // sub x1, x9, x1
	WORD $0xf1001c3f // cmp x1, #7
	WORD $0x54fff0cc // b.gt .LBB3_2
	WORD $0xf100103f // cmp x1, #4
	WORD $0x540005ab // b.lt .LBB3_24
	WORD $0xad400400 // ldp q0, q1, [x0]
	WORD $0xd1001027 // sub x7, x1, #4
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x540006c3 // b.lo .LBB3_27
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x54000040 // b.eq .LBB3_14
	WORD $0xfd401805 // ldr d5, [x0, #48]
	// .LBB3_14:
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x54000040 // b.eq .LBB3_16
	WORD $0xfd401a91 // ldr d17, [x20, #48]
	// .LBB3_16:
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x54000040 // b.eq .LBB3_18
	WORD $0xfd401a66 // ldr d6, [x19, #48]
	// .LBB3_18:
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x54000040 // b.eq .LBB3_20
	WORD $0xfd4018d8 // ldr d24, [x6, #48]
	// .LBB3_20:
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x54000040 // b.eq .LBB3_22
	WORD $0xfd401855 // ldr d21, [x2, #48]
	// .LBB3_22:
	WORD $0x3dc00810 // ldr q16, [x0, #32]
	WORD $0xad406856 // ldp q22, q26, [x2]
	WORD $0x4e75d4be // fadd v30.2d, v5.2d, v21.2d
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0xf10008ff // cmp x7, #2
	WORD $0x4e76d419 // fadd v25.2d, v0.2d, v22.2d
	WORD $0x3dc0085b // ldr q27, [x2, #32]
	WORD $0xad401e82 // ldp q2, q7, [x20]
	WORD $0x3dc00a93 // ldr q19, [x20, #32]
	WORD $0xad401263 // ldp q3, q4, [x19]
	WORD $0x3dc00a72 // ldr q18, [x19, #32]
	WORD $0x3dc008dc // ldr q28, [x6, #32]
	WORD $0xad405cd4 // ldp q20, q23, [x6]
	WORD $0x4e7ad436 // fadd v22.2d, v1.2d, v26.2d
	WORD $0x4e7bd61a // fadd v26.2d, v16.2d, v27.2d
	WORD $0xad406e35 // ldp q21, q27, [x17]
	WORD $0x3dc00a3f // ldr q31, [x17, #32]
	WORD $0x540010c0 // b.eq .LBB3_38
	WORD $0xfd401a3d // ldr d29, [x17, #48]
	WORD $0x14000084 // b .LBB3_38
	// .LBB3_24:
	WORD $0xf100083f // cmp x1, #2
	WORD $0x5400036b // b.lt .LBB3_29
	WORD $0x3dc00000 // ldr q0, [x0]
	WORD $0xf100083f // cmp x1, #2
	WORD $0x54000681 // b.ne .LBB3_32
	WORD $0x3dc00041 // ldr q1, [x2]
	WORD $0x3dc00282 // ldr q2, [x20]
	WORD $0x3dc00263 // ldr q3, [x19]
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x4e61d419 // fadd v25.2d, v0.2d, v1.2d
	WORD $0x3dc000d4 // ldr q20, [x6]
	WORD $0x3dc00235 // ldr q21, [x17]
	WORD $0x1400001a // b .LBB3_31
	// .LBB3_27:
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x54000881 // b.ne .LBB3_33
	WORD $0xfd401010 // ldr d16, [x0, #32]
	WORD $0xad401e82 // ldp q2, q7, [x20]
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0xfd401293 // ldr d19, [x20, #32]
	WORD $0xfd401272 // ldr d18, [x19, #32]
	WORD $0xfd4010dc // ldr d28, [x6, #32]
	WORD $0xfd401055 // ldr d21, [x2, #32]
	WORD $0xad401263 // ldp q3, q4, [x19]
	WORD $0xad405cd4 // ldp q20, q23, [x6]
	WORD $0x14000043 // b .LBB3_34
	// .LBB3_29:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54000981 // b.ne .LBB3_36
	WORD $0xfd400000 // ldr d0, [x0]
	WORD $0xfd400041 // ldr d1, [x2]
	WORD $0xfd400282 // ldr d2, [x20]
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x4e61d419 // fadd v25.2d, v0.2d, v1.2d
	WORD $0xfd400263 // ldr d3, [x19]
	WORD $0xfd4000d4 // ldr d20, [x6]
	WORD $0xfd400235 // ldr d21, [x17]
	// .LBB3_31:
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e41e // movi v30.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e41c // movi v28.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0x6f00e41f // movi v31.2d, #0000000000000000
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x1400004c // b .LBB3_38
	// .LBB3_32:
	WORD $0xfd400801 // ldr d1, [x0, #16]
	WORD $0x3dc00045 // ldr q5, [x2]
	WORD $0xfd400846 // ldr d6, [x2, #16]
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e41e // movi v30.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x3dc00282 // ldr q2, [x20]
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0xfd400a87 // ldr d7, [x20, #16]
	WORD $0x6f00e41c // movi v28.2d, #0000000000000000
	WORD $0x3dc00263 // ldr q3, [x19]
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0xfd400a64 // ldr d4, [x19, #16]
	WORD $0x6f00e41f // movi v31.2d, #0000000000000000
	WORD $0x3dc000d4 // ldr q20, [x6]
	WORD $0x4e65d419 // fadd v25.2d, v0.2d, v5.2d
	WORD $0xfd4008d7 // ldr d23, [x6, #16]
	WORD $0x3dc00235 // ldr q21, [x17]
	WORD $0xfd400a3b // ldr d27, [x17, #16]
	WORD $0x4e66d436 // fadd v22.2d, v1.2d, v6.2d
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x14000032 // b .LBB3_38
	// .LBB3_33:
	WORD $0xad401e82 // ldp q2, q7, [x20]
	WORD $0xad401263 // ldp q3, q4, [x19]
	WORD $0x6f00e41c // movi v28.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0xad405cd4 // ldp q20, q23, [x6]
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	// .LBB3_34:
	WORD $0xad405859 // ldp q25, q22, [x2]
	WORD $0x4e75d61a // fadd v26.2d, v16.2d, v21.2d
	WORD $0xad406e35 // ldp q21, q27, [x17]
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0xf10004ff // cmp x7, #1
	WORD $0x4e7dd4be // fadd v30.2d, v5.2d, v29.2d
	WORD $0x4e76d436 // fadd v22.2d, v1.2d, v22.2d
	WORD $0x4e79d419 // fadd v25.2d, v0.2d, v25.2d
	WORD $0x54000381 // b.ne .LBB3_37
	WORD $0xfd40123f // ldr d31, [x17, #32]
	WORD $0x1400001b // b .LBB3_38
	// .LBB3_36:
	WORD $0x6f00e419 // movi v25.2d, #0000000000000000
	WORD $0x6f00e416 // movi v22.2d, #0000000000000000
	WORD $0x6f00e41a // movi v26.2d, #0000000000000000
	WORD $0x6f00e41e // movi v30.2d, #0000000000000000
	WORD $0x6f00e403 // movi v3.2d, #0000000000000000
	WORD $0x6f00e404 // movi v4.2d, #0000000000000000
	WORD $0x6f00e412 // movi v18.2d, #0000000000000000
	WORD $0x6f00e406 // movi v6.2d, #0000000000000000
	WORD $0x6f00e400 // movi v0.2d, #0000000000000000
	WORD $0x6f00e401 // movi v1.2d, #0000000000000000
	WORD $0x6f00e410 // movi v16.2d, #0000000000000000
	WORD $0x6f00e405 // movi v5.2d, #0000000000000000
	WORD $0x6f00e402 // movi v2.2d, #0000000000000000
	WORD $0x6f00e407 // movi v7.2d, #0000000000000000
	WORD $0x6f00e413 // movi v19.2d, #0000000000000000
	WORD $0x6f00e411 // movi v17.2d, #0000000000000000
	WORD $0x6f00e414 // movi v20.2d, #0000000000000000
	WORD $0x6f00e417 // movi v23.2d, #0000000000000000
	WORD $0x6f00e41c // movi v28.2d, #0000000000000000
	WORD $0x6f00e418 // movi v24.2d, #0000000000000000
	WORD $0x6f00e41d // movi v29.2d, #0000000000000000
	WORD $0x6f00e41f // movi v31.2d, #0000000000000000
	WORD $0x6f00e41b // movi v27.2d, #0000000000000000
	WORD $0x6f00e415 // movi v21.2d, #0000000000000000
	WORD $0x14000002 // b .LBB3_38
	// .LBB3_37:
	WORD $0x6f00e41f // movi v31.2d, #0000000000000000
	// .LBB3_38:
	WORD $0x4e77cedb // fmla v27.2d, v22.2d, v23.2d
	WORD $0x4e74cf35 // fmla v21.2d, v25.2d, v20.2d
	WORD $0x6e67dc34 // fmul v20.2d, v1.2d, v7.2d
	WORD $0x6e62dc16 // fmul v22.2d, v0.2d, v2.2d
	WORD $0xf100103f // cmp x1, #4
	WORD $0x4e78cfdd // fmla v29.2d, v30.2d, v24.2d
	WORD $0x4e7ccf5f // fmla v31.2d, v26.2d, v28.2d
	WORD $0x4e63ceb6 // fmla v22.2d, v21.2d, v3.2d
	WORD $0x4e64cf74 // fmla v20.2d, v27.2d, v4.2d
	WORD $0x5400014b // b.lt .LBB3_40
	WORD $0x6e71dcb7 // fmul v23.2d, v5.2d, v17.2d
	WORD $0x6e73de18 // fmul v24.2d, v16.2d, v19.2d
	WORD $0xac815016 // stp q22, q20, [x0], #32
	WORD $0xd1001022 // sub x2, x1, #4
	WORD $0x4e72cff8 // fmla v24.2d, v31.2d, v18.2d
	WORD $0x4e66cfb7 // fmla v23.2d, v29.2d, v6.2d
	WORD $0x4eb81f16 // mov v22.16b, v24.16b
	WORD $0x4eb71ef4 // mov v20.16b, v23.16b
	WORD $0x14000002 // b .LBB3_41
	// .LBB3_40:
	WORD $0xaa0103e2 // mov x2, x1
	// .LBB3_41:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x5400008d // b.le .LBB3_43
	WORD $0x3c810416 // str q22, [x0], #16
	WORD $0xd1000842 // sub x2, x2, #2
	WORD $0x14000002 // b .LBB3_44
	// .LBB3_43:
	WORD $0x4eb61ed4 // mov v20.16b, v22.16b
	// .LBB3_44:
	WORD $0xf100045f // cmp x2, #1
	WORD $0x5400004b // b.lt .LBB3_46
	WORD $0xfd000014 // str d20, [x0]
	// .LBB3_46:
	WORD $0x6e7bdce7 // fmul v7.2d, v7.2d, v27.2d
	WORD $0x6e75dc42 // fmul v2.2d, v2.2d, v21.2d
	WORD $0xf100103f // cmp x1, #4
	WORD $0x4ee3cc02 // fmls v2.2d, v0.2d, v3.2d
	WORD $0x4ee4cc27 // fmls v7.2d, v1.2d, v4.2d
	WORD $0x5400012b // b.lt .LBB3_48
	WORD $0x6e7dde20 // fmul v0.2d, v17.2d, v29.2d
	WORD $0x6e7fde61 // fmul v1.2d, v19.2d, v31.2d
	WORD $0xac811e22 // stp q2, q7, [x17], #32
	WORD $0xd1001021 // sub x1, x1, #4
	WORD $0x4ef2ce01 // fmls v1.2d, v16.2d, v18.2d
	WORD $0x4ee6cca0 // fmls v0.2d, v5.2d, v6.2d
	WORD $0x4ea11c22 // mov v2.16b, v1.16b
	WORD $0x4ea01c07 // mov v7.16b, v0.16b
	// .LBB3_48:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x5400008d // b.le .LBB3_50
	WORD $0x3c810622 // str q2, [x17], #16
	WORD $0xd1000821 // sub x1, x1, #2
	WORD $0x14000002 // b .LBB3_51
	// .LBB3_50:
	WORD $0x4ea21c47 // mov v7.16b, v2.16b
	// .LBB3_51:
	WORD $0xf100043f // cmp x1, #1
	WORD $0x54ffd9cb // b.lt .LBB3_3
	WORD $0xfd000227 // str d7, [x17]
	WORD $0x17fffecc // b .LBB3_3
	// .LBB3_53:
	WORD $0xa8c14f54 // ldp x20, x19, [x26], #16
	// .LBB3_54:
	WORD $0x14000001 // b .Lexit_leap
	// .Lexit_leap:
	RET
