// Code generated from c/*.c by go generate. DO NOT EDIT.

DATA LCDATA1<>+0x000(SB)/8, $0x0000000000000000
DATA LCDATA1<>+0x008(SB)/8, $0x0000000000000001
DATA LCDATA1<>+0x010(SB)/8, $0x0000000000000002
DATA LCDATA1<>+0x018(SB)/8, $0x0000000000000003
DATA LCDATA1<>+0x020(SB)/8, $0x0000000000000004
DATA LCDATA1<>+0x028(SB)/8, $0x0000000000000005
DATA LCDATA1<>+0x030(SB)/8, $0x0000000000000006
DATA LCDATA1<>+0x038(SB)/8, $0x0000000000000007
GLOBL LCDATA1<>(SB), 8, $64

TEXT ·productAVX2(SB), $240-32

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	LEAQ LCDATA1<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 176(SP)

	WORD $0x8b4c; BYTE $0x3f     // mov r15, QWORD PTR [rdi]
	LONG $0x28478b48             // mov rax, QWORD PTR [rdi + 40]
	LONG $0x24448948; BYTE $0x78 // mov QWORD PTR [rsp + 176 - 56], rax
	WORD $0x8b48; BYTE $0x02     // mov rax, QWORD PTR [rdx]
	QUAD $0x0000008024848948     // mov QWORD PTR [rsp + 176 - 48], rax
	LONG $0x18728b4c             // mov r14, QWORD PTR [rdx + 24]
	LONG $0x207a8b48             // mov rdi, QWORD PTR [rdx + 32]
	LONG $0x28528b48             // mov rdx, QWORD PTR [rdx + 40]
	LONG $0x08ff8348             // cmp rdi, 8
	LONG $0x244c8948; BYTE $0x48 // mov QWORD PTR [rsp + 176 - 104], rcx
	LONG $0x2474894c; BYTE $0x50 // mov QWORD PTR [rsp + 176 - 96], r14
	LONG $0x24548948; BYTE $0x70 // mov QWORD PTR [rsp + 176 - 64], rdx
	LONG $0x24748948; BYTE $0x58 // mov QWORD PTR [rsp + 176 - 88], rsi
	JL   LBB0_1
	WORD $0x894d; BYTE $0xf0     // mov r8, r14
	LONG $0x04e0c149             // shl r8, 4
	LONG $0x76048d4b             // lea rax, [r14 + 2*r14]
	LONG $0xc6048d48             // lea rax, [rsi + 8*rax]
	LONG $0x24448948; BYTE $0x38 // mov QWORD PTR [rsp + 176 - 120], rax
	WORD $0x894c; BYTE $0xf0     // mov rax, r14
	LONG $0x05e0c148             // shl rax, 5
	LONG $0x24448948; BYTE $0x68 // mov QWORD PTR [rsp + 176 - 72], rax
	WORD $0x0149; BYTE $0xf0     // add r8, rsi
	LONG $0x2444894c; BYTE $0x30 // mov QWORD PTR [rsp + 176 - 128], r8
	QUAD $0x00000000f51c8d4e     // lea r11, [8*r14]
	LONG $0xf6048d4a             // lea rax, [rsi + 8*r14]
	LONG $0x24448948; BYTE $0x40 // mov QWORD PTR [rsp + 176 - 112], rax
	QUAD $0x00000000d52c8d4c     // lea r13, [8*rdx]
	LONG $0x245c894c; BYTE $0x28 // mov QWORD PTR [rsp + 176 - 136], r11
	JMP  LBB0_3

LBB0_11:
	LONG $0x24548b48; BYTE $0x20         // mov rdx, QWORD PTR [rsp + 176 - 144]
	LONG $0xf8428d48                     // lea rax, [rdx - 8]
	QUAD $0x0000008024848348; BYTE $0x40 // add QWORD PTR [rsp + 176 - 48], 64
	LONG $0x40c78349                     // add r15, 64
	LONG $0x0ffa8348                     // cmp rdx, 15
	WORD $0x8948; BYTE $0xc7             // mov rdi, rax
	JLE  LBB0_12

LBB0_3:
	LONG $0x247c8948; BYTE $0x20 // mov QWORD PTR [rsp + 176 - 144], rdi
	LONG $0x04fe8349             // cmp r14, 4
	JGE  LBB0_22
	WORD $0x3145; BYTE $0xc0     // xor r8d, r8d

LBB0_5:
	WORD $0x394d; BYTE $0xf0     // cmp r8, r14
	LONG $0x24748b48; BYTE $0x58 // mov rsi, QWORD PTR [rsp + 176 - 88]
	LONG $0x245c8b4c; BYTE $0x28 // mov r11, QWORD PTR [rsp + 176 - 136]
	JGE  LBB0_11
	WORD $0x894d; BYTE $0xd9     // mov r9, r11
	LONG $0xc8af0f4d             // imul r9, r8
	WORD $0x0149; BYTE $0xf1     // add r9, rsi
	JMP  LBB0_7

LBB0_10:
	LONG $0x44af0f4c; WORD $0x7824             // imul r8, QWORD PTR [rsp + 176 - 56]
	LONG $0x117d81c4; WORD $0xc74c; BYTE $0x20 // vmovupd YMMWORD PTR [r15 + 8*r8 + 32], ymm1
	LONG $0x117d81c4; WORD $0xc704             // vmovupd YMMWORD PTR [r15 + 8*r8], ymm0
	WORD $0x014d; BYTE $0xd9                   // add r9, r11
	WORD $0x8949; BYTE $0xc0                   // mov r8, rax
	WORD $0x394c; BYTE $0xf0                   // cmp rax, r14
	JE   LBB0_11

LBB0_7:
	WORD $0x8548; BYTE $0xc9 // test rcx, rcx
	WORD $0x894c; BYTE $0xc2 // mov rdx, r8
	LONG $0xd1440f48         // cmove rdx, rcx
	LONG $0x01408d49         // lea rax, [r8 + 1]
	WORD $0x894d; BYTE $0xf2 // mov r10, r14
	LONG $0xd0440f4c         // cmove r10, rax
	LONG $0xc057f9c5         // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5         // vxorpd xmm1, xmm1, xmm1
	WORD $0x394c; BYTE $0xd2 // cmp rdx, r10
	JGE  LBB0_10
	WORD $0x894c; BYTE $0xef // mov rdi, r13
	LONG $0xfaaf0f48         // imul rdi, rdx
	QUAD $0x0000008024bc0348 // add rdi, QWORD PTR [rsp + 176 - 48]

LBB0_9:
	LONG $0x197dc2c4; WORD $0xd114 // vbroadcastsd ymm2, QWORD PTR [r9 + 8*rdx]
	LONG $0xb8ede2c4; WORD $0x204f // vfmadd231pd ymm1, ymm2, YMMWORD PTR [rdi + 32]
	LONG $0xb8ede2c4; BYTE $0x07   // vfmadd231pd ymm0, ymm2, YMMWORD PTR [rdi]
	WORD $0xff48; BYTE $0xc2       // inc rdx
	WORD $0x014c; BYTE $0xef       // add rdi, r13
	WORD $0x3949; BYTE $0xd2       // cmp r10, rdx
	JNE  LBB0_9
	JMP  LBB0_10

LBB0_22:
	LONG $0x000004b8; BYTE $0x00 // mov eax, 4
	LONG $0x24648b4c; BYTE $0x40 // mov r12, QWORD PTR [rsp + 176 - 112]
	LONG $0x245c8b4c; BYTE $0x30 // mov r11, QWORD PTR [rsp + 176 - 128]
	LONG $0x245c8b48; BYTE $0x38 // mov rbx, QWORD PTR [rsp + 176 - 120]
	WORD $0x3145; BYTE $0xd2     // xor r10d, r10d
	LONG $0x247c894c; BYTE $0x60 // mov QWORD PTR [rsp + 176 - 80], r15
	JMP  LBB0_23

LBB0_26:
	WORD $0x894c; BYTE $0xd0                   // mov rax, r10
	LONG $0x244c8b48; BYTE $0x78               // mov rcx, QWORD PTR [rsp + 176 - 56]
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x247c8b4c; BYTE $0x60               // mov r15, QWORD PTR [rsp + 176 - 80]
	LONG $0x117dc1c4; WORD $0xc77c; BYTE $0x20 // vmovupd YMMWORD PTR [r15 + 8*rax + 32], ymm7
	LONG $0x117dc1c4; WORD $0xc734             // vmovupd YMMWORD PTR [r15 + 8*rax], ymm6
	WORD $0x894c; BYTE $0xd0                   // mov rax, r10
	LONG $0x01c88348                           // or rax, 1
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x117dc1c4; WORD $0xc76c; BYTE $0x20 // vmovupd YMMWORD PTR [r15 + 8*rax + 32], ymm5
	LONG $0x117dc1c4; WORD $0xc724             // vmovupd YMMWORD PTR [r15 + 8*rax], ymm4
	WORD $0x894c; BYTE $0xd0                   // mov rax, r10
	LONG $0x02c88348                           // or rax, 2
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x117dc1c4; WORD $0xc75c; BYTE $0x20 // vmovupd YMMWORD PTR [r15 + 8*rax + 32], ymm3
	LONG $0x117dc1c4; WORD $0xc714             // vmovupd YMMWORD PTR [r15 + 8*rax], ymm2
	LONG $0x03ca8349                           // or r10, 3
	LONG $0xd1af0f4c                           // imul r10, rcx
	LONG $0x117d81c4; WORD $0xd74c; BYTE $0x20 // vmovupd YMMWORD PTR [r15 + 8*r10 + 32], ymm1
	LONG $0x117d81c4; WORD $0xd704             // vmovupd YMMWORD PTR [r15 + 8*r10], ymm0
	LONG $0x04408d49                           // lea rax, [r8 + 4]
	LONG $0x244c8b48; BYTE $0x68               // mov rcx, QWORD PTR [rsp + 176 - 72]
	WORD $0x0148; BYTE $0xcb                   // add rbx, rcx
	WORD $0x0149; BYTE $0xcb                   // add r11, rcx
	WORD $0x0148; BYTE $0xce                   // add rsi, rcx
	WORD $0x0149; BYTE $0xcc                   // add r12, rcx
	WORD $0x894d; BYTE $0xc2                   // mov r10, r8
	LONG $0x24748b4c; BYTE $0x50               // mov r14, QWORD PTR [rsp + 176 - 96]
	WORD $0x394c; BYTE $0xf0                   // cmp rax, r14
	LONG $0x244c8b48; BYTE $0x48               // mov rcx, QWORD PTR [rsp + 176 - 104]
	JG   LBB0_5

LBB0_23:
	WORD $0x8949; BYTE $0xc0 // mov r8, rax
	WORD $0x8548; BYTE $0xc9 // test rcx, rcx
	WORD $0x894c; BYTE $0xd2 // mov rdx, r10
	LONG $0xd1440f48         // cmove rdx, rcx
	WORD $0x894d; BYTE $0xf1 // mov r9, r14
	LONG $0xc8440f4c         // cmove r9, rax
	LONG $0xc057f9c5         // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5         // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5         // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5         // vxorpd xmm3, xmm3, xmm3
	LONG $0xe457d9c5         // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5         // vxorpd xmm5, xmm5, xmm5
	LONG $0xf657c9c5         // vxorpd xmm6, xmm6, xmm6
	LONG $0xff57c1c5         // vxorpd xmm7, xmm7, xmm7
	WORD $0x2949; BYTE $0xd1 // sub r9, rdx
	JLE  LBB0_26
	LONG $0xd33c8d4c         // lea r15, [rbx + 8*rdx]
	LONG $0xd30c8d49         // lea rcx, [r11 + 8*rdx]
	LONG $0xd63c8d48         // lea rdi, [rsi + 8*rdx]
	LONG $0xd4348d4d         // lea r14, [r12 + 8*rdx]
	LONG $0xd5af0f49         // imul rdx, r13
	QUAD $0x0000008024940348 // add rdx, QWORD PTR [rsp + 176 - 48]
	WORD $0xc031             // xor eax, eax

LBB0_25:
	LONG $0x02107dc5               // vmovupd ymm8, YMMWORD PTR [rdx]
	LONG $0x4a107dc5; BYTE $0x20   // vmovupd ymm9, YMMWORD PTR [rdx + 32]
	LONG $0x197d62c4; WORD $0xc714 // vbroadcastsd ymm10, QWORD PTR [rdi + 8*rax]
	LONG $0xb8adc2c4; BYTE $0xf9   // vfmadd231pd ymm7, ymm10, ymm9
	LONG $0xb8bdc2c4; BYTE $0xf2   // vfmadd231pd ymm6, ymm8, ymm10
	LONG $0x197d42c4; WORD $0xc614 // vbroadcastsd ymm10, QWORD PTR [r14 + 8*rax]
	LONG $0xb8adc2c4; BYTE $0xe9   // vfmadd231pd ymm5, ymm10, ymm9
	LONG $0xb8bdc2c4; BYTE $0xe2   // vfmadd231pd ymm4, ymm8, ymm10
	LONG $0x197d62c4; WORD $0xc114 // vbroadcastsd ymm10, QWORD PTR [rcx + 8*rax]
	LONG $0xb8adc2c4; BYTE $0xd9   // vfmadd231pd ymm3, ymm10, ymm9
	LONG $0xb8bdc2c4; BYTE $0xd2   // vfmadd231pd ymm2, ymm8, ymm10
	LONG $0x197d42c4; WORD $0xc714 // vbroadcastsd ymm10, QWORD PTR [r15 + 8*rax]
	LONG $0xb8adc2c4; BYTE $0xc9   // vfmadd231pd ymm1, ymm10, ymm9
	LONG $0xb8adc2c4; BYTE $0xc0   // vfmadd231pd ymm0, ymm10, ymm8
	WORD $0xff48; BYTE $0xc0       // inc rax
	WORD $0x014c; BYTE $0xea       // add rdx, r13
	WORD $0x3949; BYTE $0xc1       // cmp r9, rax
	JNE  LBB0_25
	JMP  LBB0_26

LBB0_1:
	WORD $0x8948; BYTE $0xf8 // mov rax, rdi

LBB0_12:
	WORD $0x8548; BYTE $0xc0     // test rax, rax
	LONG $0x247c8b48; BYTE $0x70 // mov rdi, QWORD PTR [rsp + 176 - 64]
	JLE  LBB0_21
	LONG $0x6ef9e1c4; BYTE $0xc0 // vmovq xmm0, rax
	LONG $0x04fe8349             // cmp r14, 4
	JGE  LBB0_27
	WORD $0x3145; BYTE $0xd2     // xor r10d, r10d
	WORD $0x894d; BYTE $0xf1     // mov r9, r14

LBB0_15:
	WORD $0x394d; BYTE $0xca       // cmp r10, r9
	LONG $0x24648b4c; BYTE $0x70   // mov r12, QWORD PTR [rsp + 176 - 64]
	LONG $0x24548b48; BYTE $0x58   // mov rdx, QWORD PTR [rsp + 176 - 88]
	JGE  LBB0_21
	WORD $0x894d; BYTE $0xce       // mov r14, r9
	LONG $0x597de2c4; BYTE $0xc8   // vpbroadcastq ymm1, xmm0
	LONG $0x3775e2c4; WORD $0x0045 // vpcmpgtq ymm0, ymm1, YMMWORD PTR [rbp+0]
	LONG $0x3775e2c4; WORD $0x204d // vpcmpgtq ymm1, ymm1, YMMWORD PTR [rbp+32]
	WORD $0x894c; BYTE $0xd0       // mov rax, r10
	LONG $0xc1af0f49               // imul rax, r9
	LONG $0xc21c8d4c               // lea r11, [rdx + 8*rax]
	QUAD $0x00000000cd148d4a       // lea rdx, [8*r9]
	QUAD $0x00000000e5348d4a       // lea rsi, [8*r12]
	QUAD $0x00000080249c8b48       // mov rbx, QWORD PTR [rsp + 176 - 48]
	JMP  LBB0_17

LBB0_20:
	LONG $0x54af0f4c; WORD $0x7824             // imul r10, QWORD PTR [rsp + 176 - 56]
	LONG $0x2f7d82c4; WORD $0xd714             // vmaskmovpd YMMWORD PTR [r15 + 8*r10], ymm0, ymm2
	LONG $0x2f7582c4; WORD $0xd75c; BYTE $0x20 // vmaskmovpd YMMWORD PTR [r15 + 8*r10 + 32], ymm1, ymm3
	WORD $0x0149; BYTE $0xd3                   // add r11, rdx
	WORD $0x8949; BYTE $0xc2                   // mov r10, rax
	WORD $0x394c; BYTE $0xf0                   // cmp rax, r14
	JE   LBB0_21

LBB0_17:
	WORD $0x8548; BYTE $0xc9 // test rcx, rcx
	WORD $0x894c; BYTE $0xd7 // mov rdi, r10
	LONG $0xf9440f48         // cmove rdi, rcx
	LONG $0x01428d49         // lea rax, [r10 + 1]
	WORD $0x894d; BYTE $0xf0 // mov r8, r14
	LONG $0xc0440f4c         // cmove r8, rax
	LONG $0xd257e9c5         // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5         // vxorpd xmm3, xmm3, xmm3
	WORD $0x394c; BYTE $0xc7 // cmp rdi, r8
	JGE  LBB0_20
	WORD $0x8949; BYTE $0xf9 // mov r9, rdi
	LONG $0xccaf0f4d         // imul r9, r12
	LONG $0xcb0c8d4e         // lea r9, [rbx + 8*r9]

LBB0_19:
	LONG $0x2d7dc2c4; BYTE $0x21   // vmaskmovpd ymm4, ymm0, YMMWORD PTR [r9]
	LONG $0x2d75c2c4; WORD $0x2069 // vmaskmovpd ymm5, ymm1, YMMWORD PTR [r9 + 32]
	LONG $0x197dc2c4; WORD $0xfb34 // vbroadcastsd ymm6, QWORD PTR [r11 + 8*rdi]
	LONG $0xb8cde2c4; BYTE $0xdd   // vfmadd231pd ymm3, ymm6, ymm5
	LONG $0xb8cde2c4; BYTE $0xd4   // vfmadd231pd ymm2, ymm6, ymm4
	WORD $0xff48; BYTE $0xc7       // inc rdi
	WORD $0x0149; BYTE $0xf1       // add r9, rsi
	WORD $0x3949; BYTE $0xf8       // cmp r8, rdi
	JNE  LBB0_19
	JMP  LBB0_20

LBB0_21:
	JMP LBB_exit

LBB0_27:
	LONG $0x597de2c4; BYTE $0xd0   // vpbroadcastq ymm2, xmm0
	LONG $0x376de2c4; WORD $0x004d // vpcmpgtq ymm1, ymm2, YMMWORD PTR [rbp+0]
	LONG $0x376de2c4; WORD $0x2055 // vpcmpgtq ymm2, ymm2, YMMWORD PTR [rbp+32]
	WORD $0x894c; BYTE $0xf2       // mov rdx, r14
	LONG $0x04e2c148               // shl rdx, 4
	LONG $0x76048d4b               // lea rax, [r14 + 2*r14]
	LONG $0xc61c8d4c               // lea r11, [rsi + 8*rax]
	WORD $0x894c; BYTE $0xf0       // mov rax, r14
	LONG $0x05e0c148               // shl rax, 5
	LONG $0x24448948; BYTE $0x68   // mov QWORD PTR [rsp + 176 - 72], rax
	WORD $0x0148; BYTE $0xf2       // add rdx, rsi
	WORD $0x894d; BYTE $0xf1       // mov r9, r14
	LONG $0xf6348d4e               // lea r14, [rsi + 8*r14]
	QUAD $0x00000000fd048d4c       // lea r8, [8*rdi]
	LONG $0x000004b8; BYTE $0x00   // mov eax, 4
	WORD $0x3145; BYTE $0xe4       // xor r12d, r12d
	LONG $0x247c894c; BYTE $0x60   // mov QWORD PTR [rsp + 176 - 80], r15
	JMP  LBB0_28

LBB0_31:
	WORD $0x894c; BYTE $0xe0                   // mov rax, r12
	LONG $0x244c8b48; BYTE $0x78               // mov rcx, QWORD PTR [rsp + 176 - 56]
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x247c8b4c; BYTE $0x60               // mov r15, QWORD PTR [rsp + 176 - 80]
	LONG $0x2f75c2c4; WORD $0xc71c             // vmaskmovpd YMMWORD PTR [r15 + 8*rax], ymm1, ymm3
	LONG $0x2f6d42c4; WORD $0xc754; BYTE $0x20 // vmaskmovpd YMMWORD PTR [r15 + 8*rax + 32], ymm2, ymm10
	WORD $0x894c; BYTE $0xe0                   // mov rax, r12
	LONG $0x01c88348                           // or rax, 1
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x2f7542c4; WORD $0xc704             // vmaskmovpd YMMWORD PTR [r15 + 8*rax], ymm1, ymm8
	LONG $0x2f6d42c4; WORD $0xc74c; BYTE $0x20 // vmaskmovpd YMMWORD PTR [r15 + 8*rax + 32], ymm2, ymm9
	WORD $0x894c; BYTE $0xe0                   // mov rax, r12
	LONG $0x02c88348                           // or rax, 2
	LONG $0xc1af0f48                           // imul rax, rcx
	LONG $0x2f75c2c4; WORD $0xc734             // vmaskmovpd YMMWORD PTR [r15 + 8*rax], ymm1, ymm6
	LONG $0x2f6dc2c4; WORD $0xc77c; BYTE $0x20 // vmaskmovpd YMMWORD PTR [r15 + 8*rax + 32], ymm2, ymm7
	LONG $0x03cc8349                           // or r12, 3
	LONG $0xe1af0f4c                           // imul r12, rcx
	LONG $0x2f7582c4; WORD $0xe724             // vmaskmovpd YMMWORD PTR [r15 + 8*r12], ymm1, ymm4
	LONG $0x2f6d82c4; WORD $0xe76c; BYTE $0x20 // vmaskmovpd YMMWORD PTR [r15 + 8*r12 + 32], ymm2, ymm5
	LONG $0x04428d49                           // lea rax, [r10 + 4]
	LONG $0x244c8b48; BYTE $0x68               // mov rcx, QWORD PTR [rsp + 176 - 72]
	WORD $0x0149; BYTE $0xcb                   // add r11, rcx
	WORD $0x0148; BYTE $0xca                   // add rdx, rcx
	WORD $0x0148; BYTE $0xce                   // add rsi, rcx
	WORD $0x0149; BYTE $0xce                   // add r14, rcx
	WORD $0x894d; BYTE $0xd4                   // mov r12, r10
	LONG $0x244c8b4c; BYTE $0x50               // mov r9, QWORD PTR [rsp + 176 - 96]
	WORD $0x394c; BYTE $0xc8                   // cmp rax, r9
	LONG $0x244c8b48; BYTE $0x48               // mov rcx, QWORD PTR [rsp + 176 - 104]
	JG   LBB0_15

LBB0_28:
	WORD $0x8949; BYTE $0xc2       // mov r10, rax
	WORD $0x8548; BYTE $0xc9       // test rcx, rcx
	WORD $0x894c; BYTE $0xe0       // mov rax, r12
	LONG $0xc1440f48               // cmove rax, rcx
	LONG $0xca440f4d               // cmove r9, r10
	LONG $0xdb57e1c5               // vxorpd xmm3, xmm3, xmm3
	LONG $0x572941c4; BYTE $0xd2   // vxorpd xmm10, xmm10, xmm10
	LONG $0x573941c4; BYTE $0xc0   // vxorpd xmm8, xmm8, xmm8
	LONG $0x573141c4; BYTE $0xc9   // vxorpd xmm9, xmm9, xmm9
	LONG $0xf657c9c5               // vxorpd xmm6, xmm6, xmm6
	LONG $0xff57c1c5               // vxorpd xmm7, xmm7, xmm7
	LONG $0xe457d9c5               // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5               // vxorpd xmm5, xmm5, xmm5
	WORD $0x2949; BYTE $0xc1       // sub r9, rax
	JLE  LBB0_31
	WORD $0x8948; BYTE $0xc1       // mov rcx, rax
	LONG $0x4caf0f48; WORD $0x7024 // imul rcx, QWORD PTR [rsp + 176 - 64]
	QUAD $0x0000008024bc8b48       // mov rdi, QWORD PTR [rsp + 176 - 48]
	LONG $0xcf0c8d48               // lea rcx, [rdi + 8*rcx]
	LONG $0xc33c8d49               // lea rdi, [r11 + 8*rax]
	LONG $0xc23c8d4c               // lea r15, [rdx + 8*rax]
	LONG $0xc62c8d4c               // lea r13, [rsi + 8*rax]
	LONG $0xc61c8d49               // lea rbx, [r14 + 8*rax]
	WORD $0xc031                   // xor eax, eax

LBB0_30:
	LONG $0x2d7562c4; BYTE $0x19               // vmaskmovpd ymm11, ymm1, YMMWORD PTR [rcx]
	LONG $0x2d6d62c4; WORD $0x2061             // vmaskmovpd ymm12, ymm2, YMMWORD PTR [rcx + 32]
	LONG $0x197d42c4; WORD $0xc56c; BYTE $0x00 // vbroadcastsd ymm13, QWORD PTR [r13 + 8*rax]
	LONG $0xb89542c4; BYTE $0xd4               // vfmadd231pd ymm10, ymm13, ymm12
	LONG $0xb8a5c2c4; BYTE $0xdd               // vfmadd231pd ymm3, ymm11, ymm13
	LONG $0x197d62c4; WORD $0xc32c             // vbroadcastsd ymm13, QWORD PTR [rbx + 8*rax]
	LONG $0xb89542c4; BYTE $0xcc               // vfmadd231pd ymm9, ymm13, ymm12
	LONG $0xb8a542c4; BYTE $0xc5               // vfmadd231pd ymm8, ymm11, ymm13
	LONG $0x197d42c4; WORD $0xc72c             // vbroadcastsd ymm13, QWORD PTR [r15 + 8*rax]
	LONG $0xb895c2c4; BYTE $0xfc               // vfmadd231pd ymm7, ymm13, ymm12
	LONG $0xb8a5c2c4; BYTE $0xf5               // vfmadd231pd ymm6, ymm11, ymm13
	LONG $0x197d62c4; WORD $0xc72c             // vbroadcastsd ymm13, QWORD PTR [rdi + 8*rax]
	LONG $0xb895c2c4; BYTE $0xec               // vfmadd231pd ymm5, ymm13, ymm12
	LONG $0xb895c2c4; BYTE $0xe3               // vfmadd231pd ymm4, ymm13, ymm11
	WORD $0xff48; BYTE $0xc0                   // inc rax
	WORD $0x014c; BYTE $0xc1                   // add rcx, r8
	WORD $0x3949; BYTE $0xc1                   // cmp r9, rax
	JNE  LBB0_30
	JMP  LBB0_31

LBB_exit:
	VZEROUPPER
	MOVQ 176(SP), SP
	RET

DATA LCDATA2<>+0x000(SB)/8, $0x0000000003020100
DATA LCDATA2<>+0x008(SB)/8, $0x0000000007060504
GLOBL LCDATA2<>(SB), 8, $16

TEXT ·dotsAVX2(SB), $176-24

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	LEAQ LCDATA2<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 112(SP)

	WORD $0x8b48; BYTE $0x06     // mov rax, QWORD PTR [rsi]
	LONG $0x186e8b4c             // mov r13, QWORD PTR [rsi + 24]
	LONG $0x204e8b48             // mov rcx, QWORD PTR [rsi + 32]
	LONG $0x28768b48             // mov rsi, QWORD PTR [rsi + 40]
	WORD $0x8b4c; BYTE $0x0a     // mov r9, QWORD PTR [rdx]
	LONG $0x28528b48             // mov rdx, QWORD PTR [rdx + 40]
	LONG $0x244c8948; BYTE $0x40 // mov QWORD PTR [rsp + 112 - 48], rcx
	LONG $0x20f98348             // cmp rcx, 32
	JGE  LBB1_8
	WORD $0x3145; BYTE $0xd2     // xor r10d, r10d

LBB1_2:
	LONG $0x24648b4c; BYTE $0x40   // mov r12, QWORD PTR [rsp + 112 - 48]
	WORD $0x394d; BYTE $0xe2       // cmp r10, r12
	JGE  LBB1_16
	QUAD $0x00000000d51c8d4e       // lea r11, [8*r10]
	LONG $0x03e2c148               // shl rdx, 3
	LONG $0x03e6c148               // shl rsi, 3
	LONG $0x227de2c4; WORD $0x0045 // vpmovsxbq ymm0, DWORD PTR [rbp+0]
	LONG $0x227de2c4; WORD $0x084d // vpmovsxbq ymm1, DWORD PTR [rbp+8]

LBB1_4:
	WORD $0x894c; BYTE $0xe3     // mov rbx, r12
	WORD $0x294c; BYTE $0xd3     // sub rbx, r10
	WORD $0x854d; BYTE $0xed     // test r13, r13
	JLE  LBB1_5
	LONG $0x6ef9e1c4; BYTE $0xd3 // vmovq xmm2, rbx
	LONG $0x597de2c4; BYTE $0xda // vpbroadcastq ymm3, xmm2
	LONG $0x3765e2c4; BYTE $0xd0 // vpcmpgtq ymm2, ymm3, ymm0
	LONG $0x3765e2c4; BYTE $0xd9 // vpcmpgtq ymm3, ymm3, ymm1
	LONG $0xf657c9c5             // vxorpd xmm6, xmm6, xmm6
	WORD $0x8948; BYTE $0xc1     // mov rcx, rax
	WORD $0x894d; BYTE $0xc8     // mov r8, r9
	WORD $0x894d; BYTE $0xee     // mov r14, r13
	LONG $0xff57c1c5             // vxorpd xmm7, xmm7, xmm7

LBB1_18:
	LONG $0x193c8d4e                           // lea r15, [rcx + r11]
	LONG $0x08fb8348                           // cmp rbx, 8
	JL   LBB1_20
	LONG $0x107dc1c4; BYTE $0x27               // vmovupd ymm4, YMMWORD PTR [r15]
	LONG $0x107dc1c4; WORD $0x206f             // vmovupd ymm5, YMMWORD PTR [r15 + 32]
	LONG $0x107d01c4; WORD $0x1804             // vmovupd ymm8, YMMWORD PTR [r8 + r11]
	LONG $0x107d01c4; WORD $0x184c; BYTE $0x20 // vmovupd ymm9, YMMWORD PTR [r8 + r11 + 32]

LBB1_21:
	LONG $0xa8b5e2c4; BYTE $0xef // vfmadd213pd ymm5, ymm9, ymm7
	LONG $0xa8bde2c4; BYTE $0xe6 // vfmadd213pd ymm4, ymm8, ymm6
	WORD $0x0149; BYTE $0xd0     // add r8, rdx
	WORD $0x0148; BYTE $0xf1     // add rcx, rsi
	LONG $0xf428fdc5             // vmovapd ymm6, ymm4
	LONG $0xfd28fdc5             // vmovapd ymm7, ymm5
	WORD $0xff49; BYTE $0xce     // dec r14
	JNE  LBB1_18
	JMP  LBB1_6

LBB1_20:
	LONG $0x2d6dc2c4; BYTE $0x27               // vmaskmovpd ymm4, ymm2, YMMWORD PTR [r15]
	LONG $0x2d65a2c4; WORD $0x196c; BYTE $0x20 // vmaskmovpd ymm5, ymm3, YMMWORD PTR [rcx + r11 + 32]
	LONG $0x2d6d02c4; WORD $0x1804             // vmaskmovpd ymm8, ymm2, YMMWORD PTR [r8 + r11]
	LONG $0x2d6502c4; WORD $0x184c; BYTE $0x20 // vmaskmovpd ymm9, ymm3, YMMWORD PTR [r8 + r11 + 32]
	JMP  LBB1_21

LBB1_5:
	LONG $0xe457d9c5 // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5 // vxorpd xmm5, xmm5, xmm5

LBB1_6:
	LONG $0xd70c8d4a             // lea rcx, [rdi + 8*r10]
	LONG $0x08fb8348             // cmp rbx, 8
	JL   LBB1_14
	LONG $0x2111fdc5             // vmovupd YMMWORD PTR [rcx], ymm4
	LONG $0x6911fdc5; BYTE $0x20 // vmovupd YMMWORD PTR [rcx + 32], ymm5

LBB1_15:
	LONG $0x08c28349         // add r10, 8
	LONG $0x40c18349         // add r9, 64
	LONG $0x40c08348         // add rax, 64
	WORD $0x394d; BYTE $0xe2 // cmp r10, r12
	JL   LBB1_4
	JMP  LBB1_16

LBB1_14:
	LONG $0x6ef9e1c4; BYTE $0xd3   // vmovq xmm2, rbx
	LONG $0x597de2c4; BYTE $0xd2   // vpbroadcastq ymm2, xmm2
	LONG $0x376de2c4; BYTE $0xd9   // vpcmpgtq ymm3, ymm2, ymm1
	LONG $0x376de2c4; BYTE $0xd0   // vpcmpgtq ymm2, ymm2, ymm0
	LONG $0x2f6de2c4; BYTE $0x21   // vmaskmovpd YMMWORD PTR [rcx], ymm2, ymm4
	LONG $0x2f65e2c4; WORD $0x2069 // vmaskmovpd YMMWORD PTR [rcx + 32], ymm3, ymm5
	JMP  LBB1_15

LBB1_16:
	JMP LBB_exit

LBB1_8:
	LONG $0xc0818d4d; WORD $0x0000; BYTE $0x00 // lea r8, [r9 + 192]
	QUAD $0x00000000d51c8d48                   // lea rbx, [8*rdx]
	LONG $0xc0b08d4c; WORD $0x0000; BYTE $0x00 // lea r14, [rax + 192]
	QUAD $0x00000000f53c8d4c                   // lea r15, [8*rsi]
	LONG $0x000020b9; BYTE $0x00               // mov ecx, 32
	WORD $0x3145; BYTE $0xe4                   // xor r12d, r12d
	LONG $0x246c894c; BYTE $0x38               // mov QWORD PTR [rsp + 112 - 56], r13
	JMP  LBB1_9

LBB1_10:
	LONG $0xc057f9c5 // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5 // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5 // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5 // vxorpd xmm3, xmm3, xmm3
	LONG $0xe457d9c5 // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5 // vxorpd xmm5, xmm5, xmm5
	LONG $0xf657c9c5 // vxorpd xmm6, xmm6, xmm6
	LONG $0xff57c1c5 // vxorpd xmm7, xmm7, xmm7

LBB1_11:
	LONG $0x117da1c4; WORD $0xe734             // vmovupd YMMWORD PTR [rdi + 8*r12], ymm6
	LONG $0x117da1c4; WORD $0xe77c; BYTE $0x20 // vmovupd YMMWORD PTR [rdi + 8*r12 + 32], ymm7
	LONG $0x117da1c4; WORD $0xe764; BYTE $0x40 // vmovupd YMMWORD PTR [rdi + 8*r12 + 64], ymm4
	LONG $0x117da1c4; WORD $0xe76c; BYTE $0x60 // vmovupd YMMWORD PTR [rdi + 8*r12 + 96], ymm5
	QUAD $0x0080e794117da1c4; WORD $0x0000     // vmovupd YMMWORD PTR [rdi + 8*r12 + 128], ymm2
	QUAD $0x00a0e79c117da1c4; WORD $0x0000     // vmovupd YMMWORD PTR [rdi + 8*r12 + 160], ymm3
	QUAD $0x00c0e784117da1c4; WORD $0x0000     // vmovupd YMMWORD PTR [rdi + 8*r12 + 192], ymm0
	QUAD $0x00e0e78c117da1c4; WORD $0x0000     // vmovupd YMMWORD PTR [rdi + 8*r12 + 224], ymm1
	LONG $0x204a8d49                           // lea rcx, [r10 + 32]
	LONG $0x00c08149; WORD $0x0001; BYTE $0x00 // add r8, 256
	LONG $0x00c68149; WORD $0x0001; BYTE $0x00 // add r14, 256
	WORD $0x894d; BYTE $0xd4                   // mov r12, r10
	LONG $0x244c3b48; BYTE $0x40               // cmp rcx, QWORD PTR [rsp + 112 - 48]
	LONG $0x246c8b4c; BYTE $0x38               // mov r13, QWORD PTR [rsp + 112 - 56]
	JG   LBB1_2

LBB1_9:
	WORD $0x8949; BYTE $0xca // mov r10, rcx
	WORD $0x854d; BYTE $0xed // test r13, r13
	JLE  LBB1_10
	WORD $0x894c; BYTE $0xe9 // mov rcx, r13
	LONG $0xc057f9c5         // vxorpd xmm0, xmm0, xmm0
	WORD $0x894d; BYTE $0xf5 // mov r13, r14
	WORD $0x894d; BYTE $0xc3 // mov r11, r8
	LONG $0xc957f1c5         // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5         // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5         // vxorpd xmm3, xmm3, xmm3
	LONG $0xe457d9c5         // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5         // vxorpd xmm5, xmm5, xmm5
	LONG $0xf657c9c5         // vxorpd xmm6, xmm6, xmm6
	LONG $0xff57c1c5         // vxorpd xmm7, xmm7, xmm7

LBB1_13:
	QUAD $0xffff4085107d41c4; BYTE $0xff // vmovupd ymm8, YMMWORD PTR [r13 - 192]
	QUAD $0xffff608d107d41c4; BYTE $0xff // vmovupd ymm9, YMMWORD PTR [r13 - 160]
	LONG $0x107d41c4; WORD $0x8055       // vmovupd ymm10, YMMWORD PTR [r13 - 128]
	LONG $0x107d41c4; WORD $0xa05d       // vmovupd ymm11, YMMWORD PTR [r13 - 96]
	QUAD $0xffff60bbb8b5c2c4; BYTE $0xff // vfmadd231pd ymm7, ymm9, YMMWORD PTR [r11 - 160]
	QUAD $0xffff40b3b8bdc2c4; BYTE $0xff // vfmadd231pd ymm6, ymm8, YMMWORD PTR [r11 - 192]
	LONG $0xb8a5c2c4; WORD $0xa06b       // vfmadd231pd ymm5, ymm11, YMMWORD PTR [r11 - 96]
	LONG $0xb8adc2c4; WORD $0x8063       // vfmadd231pd ymm4, ymm10, YMMWORD PTR [r11 - 128]
	LONG $0x107d41c4; WORD $0xc045       // vmovupd ymm8, YMMWORD PTR [r13 - 64]
	LONG $0x107d41c4; WORD $0xe04d       // vmovupd ymm9, YMMWORD PTR [r13 - 32]
	LONG $0xb8b5c2c4; WORD $0xe05b       // vfmadd231pd ymm3, ymm9, YMMWORD PTR [r11 - 32]
	LONG $0xb8bdc2c4; WORD $0xc053       // vfmadd231pd ymm2, ymm8, YMMWORD PTR [r11 - 64]
	LONG $0x107d41c4; WORD $0x0045       // vmovupd ymm8, YMMWORD PTR [r13]
	LONG $0x107d41c4; WORD $0x204d       // vmovupd ymm9, YMMWORD PTR [r13 + 32]
	LONG $0xb8b5c2c4; WORD $0x204b       // vfmadd231pd ymm1, ymm9, YMMWORD PTR [r11 + 32]
	LONG $0xb8bdc2c4; BYTE $0x03         // vfmadd231pd ymm0, ymm8, YMMWORD PTR [r11]
	WORD $0x0149; BYTE $0xdb             // add r11, rbx
	WORD $0x014d; BYTE $0xfd             // add r13, r15
	WORD $0xff48; BYTE $0xc9             // dec rcx
	JNE  LBB1_13
	JMP  LBB1_11

LBB_exit:
	VZEROUPPER
	MOVQ 112(SP), SP
	RET

DATA LCDATA3<>+0x000(SB)/8, $0x0000000007060504
DATA LCDATA3<>+0x008(SB)/8, $0x0000000003020100
GLOBL LCDATA3<>(SB), 8, $16

TEXT ·combineAVX2(SB), $112-32

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	LEAQ LCDATA3<>(SB), BP

	LONG $0x18478b48               // mov rax, QWORD PTR [rdi + 24]
	WORD $0x8548; BYTE $0xc0       // test rax, rax
	JLE  LBB2_11
	LONG $0x20478b4c               // mov r8, QWORD PTR [rdi + 32]
	LONG $0x284f8b4c               // mov r9, QWORD PTR [rdi + 40]
	LONG $0x28528b4c               // mov r10, QWORD PTR [rdx + 40]
	WORD $0x8b48; BYTE $0x12       // mov rdx, QWORD PTR [rdx]
	WORD $0x8b48; BYTE $0x3f       // mov rdi, QWORD PTR [rdi]
	LONG $0x03e1c149               // shl r9, 3
	LONG $0x03e2c149               // shl r10, 3
	WORD $0x3145; BYTE $0xdb       // xor r11d, r11d
	LONG $0x227de2c4; WORD $0x0045 // vpmovsxbq ymm0, DWORD PTR [rbp+0]
	LONG $0x227de2c4; WORD $0x084d // vpmovsxbq ymm1, DWORD PTR [rbp+8]
	JMP  LBB2_2

LBB2_9:
	LONG $0x6ef9c1c4; BYTE $0xd4               // vmovq xmm2, r12
	LONG $0x597de2c4; BYTE $0xd2               // vpbroadcastq ymm2, xmm2
	LONG $0x376de2c4; BYTE $0xd9               // vpcmpgtq ymm3, ymm2, ymm1
	LONG $0x2d65c2c4; BYTE $0x27               // vmaskmovpd ymm4, ymm3, YMMWORD PTR [r15]
	LONG $0x376de2c4; BYTE $0xd0               // vpcmpgtq ymm2, ymm2, ymm0
	LONG $0x2d6dc2c4; WORD $0x206f             // vmaskmovpd ymm5, ymm2, YMMWORD PTR [r15 + 32]
	LONG $0x2d65e2c4; WORD $0xda34             // vmaskmovpd ymm6, ymm3, YMMWORD PTR [rdx + 8*rbx]
	LONG $0x2d6de2c4; WORD $0xda7c; BYTE $0x20 // vmaskmovpd ymm7, ymm2, YMMWORD PTR [rdx + 8*rbx + 32]
	LONG $0x2d6562c4; WORD $0xde04             // vmaskmovpd ymm8, ymm3, YMMWORD PTR [rsi + 8*rbx]
	LONG $0x2d6d62c4; WORD $0xde4c; BYTE $0x20 // vmaskmovpd ymm9, ymm2, YMMWORD PTR [rsi + 8*rbx + 32]
	LONG $0x2d6542c4; BYTE $0x16               // vmaskmovpd ymm10, ymm3, YMMWORD PTR [r14]
	LONG $0x2d6d42c4; WORD $0x205e             // vmaskmovpd ymm11, ymm2, YMMWORD PTR [r14 + 32]
	LONG $0x593d41c4; BYTE $0xc2               // vmulpd ymm8, ymm8, ymm10
	LONG $0xb8dd62c4; BYTE $0xc6               // vfmadd231pd ymm8, ymm4, ymm6
	LONG $0x5935c1c4; BYTE $0xe3               // vmulpd ymm4, ymm9, ymm11
	LONG $0xb8d5e2c4; BYTE $0xe7               // vfmadd231pd ymm4, ymm5, ymm7
	LONG $0x2f6542c4; BYTE $0x06               // vmaskmovpd YMMWORD PTR [r14], ymm3, ymm8
	LONG $0x2f6dc2c4; WORD $0x2066             // vmaskmovpd YMMWORD PTR [r14 + 32], ymm2, ymm4

LBB2_10:
	WORD $0xff49; BYTE $0xc3 // inc r11
	WORD $0x014c; BYTE $0xcf // add rdi, r9
	WORD $0x014c; BYTE $0xd2 // add rdx, r10
	WORD $0x3949; BYTE $0xc3 // cmp r11, rax
	JE   LBB2_11

LBB2_2:
	LONG $0x08f88349 // cmp r8, 8
	JGE  LBB2_4
	WORD $0xdb31     // xor ebx, ebx
	JMP  LBB2_6

LBB2_4:
	WORD $0x3145; BYTE $0xf6 // xor r14d, r14d

LBB2_5:
	LONG $0x107da1c4; WORD $0xf114             // vmovupd ymm2, YMMWORD PTR [rcx + 8*r14]
	LONG $0x107da1c4; WORD $0xf15c; BYTE $0x20 // vmovupd ymm3, YMMWORD PTR [rcx + 8*r14 + 32]
	LONG $0x107da1c4; WORD $0xf624             // vmovupd ymm4, YMMWORD PTR [rsi + 8*r14]
	LONG $0x107da1c4; WORD $0xf66c; BYTE $0x20 // vmovupd ymm5, YMMWORD PTR [rsi + 8*r14 + 32]
	LONG $0x595da1c4; WORD $0xf724             // vmulpd ymm4, ymm4, YMMWORD PTR [rdi + 8*r14]
	LONG $0x5955a1c4; WORD $0xf76c; BYTE $0x20 // vmulpd ymm5, ymm5, YMMWORD PTR [rdi + 8*r14 + 32]
	LONG $0xb8e5a2c4; WORD $0xf26c; BYTE $0x20 // vfmadd231pd ymm5, ymm3, YMMWORD PTR [rdx + 8*r14 + 32]
	LONG $0xb8eda2c4; WORD $0xf224             // vfmadd231pd ymm4, ymm2, YMMWORD PTR [rdx + 8*r14]
	LONG $0x117da1c4; WORD $0xf724             // vmovupd YMMWORD PTR [rdi + 8*r14], ymm4
	LONG $0x117da1c4; WORD $0xf76c; BYTE $0x20 // vmovupd YMMWORD PTR [rdi + 8*r14 + 32], ymm5
	LONG $0x085e8d49                           // lea rbx, [r14 + 8]
	LONG $0x10c68349                           // add r14, 16
	WORD $0x394d; BYTE $0xc6                   // cmp r14, r8
	WORD $0x8949; BYTE $0xde                   // mov r14, rbx
	JLE  LBB2_5

LBB2_6:
	WORD $0x894d; BYTE $0xc4                   // mov r12, r8
	WORD $0x2949; BYTE $0xdc                   // sub r12, rbx
	JLE  LBB2_10
	LONG $0xdf348d4c                           // lea r14, [rdi + 8*rbx]
	LONG $0xd93c8d4c                           // lea r15, [rcx + 8*rbx]
	LONG $0x08fc8349                           // cmp r12, 8
	JB   LBB2_9
	LONG $0x107dc1c4; BYTE $0x17               // vmovupd ymm2, YMMWORD PTR [r15]
	LONG $0x107dc1c4; WORD $0x205f             // vmovupd ymm3, YMMWORD PTR [r15 + 32]
	LONG $0x2410fdc5; BYTE $0xde               // vmovupd ymm4, YMMWORD PTR [rsi + 8*rbx]
	LONG $0x6c10fdc5; WORD $0x20de             // vmovupd ymm5, YMMWORD PTR [rsi + 8*rbx + 32]
	LONG $0x595dc1c4; BYTE $0x26               // vmulpd ymm4, ymm4, YMMWORD PTR [r14]
	LONG $0x5955c1c4; WORD $0x206e             // vmulpd ymm5, ymm5, YMMWORD PTR [r14 + 32]
	LONG $0xb8e5e2c4; WORD $0xda6c; BYTE $0x20 // vfmadd231pd ymm5, ymm3, YMMWORD PTR [rdx + 8*rbx + 32]
	LONG $0xb8ede2c4; WORD $0xda24             // vfmadd231pd ymm4, ymm2, YMMWORD PTR [rdx + 8*rbx]
	LONG $0x117dc1c4; BYTE $0x26               // vmovupd YMMWORD PTR [r14], ymm4
	LONG $0x117dc1c4; WORD $0x206e             // vmovupd YMMWORD PTR [r14 + 32], ymm5
	JMP  LBB2_10

LBB2_11:
LBB_exit:
	VZEROUPPER
	RET

DATA LCDATA4<>+0x000(SB)/8, $0x0000000007060504
DATA LCDATA4<>+0x008(SB)/8, $0x0000000003020100
GLOBL LCDATA4<>(SB), 8, $16

TEXT ·leapAVX2(SB), $176-48

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	MOVQ a4+32(FP), R8
	MOVQ a5+40(FP), R9
	LEAQ LCDATA4<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 112(SP)

	LONG $0x18478b48               // mov rax, QWORD PTR [rdi + 24]
	WORD $0x8548; BYTE $0xc0       // test rax, rax
	JLE  LBB3_12
	LONG $0x20578b4c               // mov r10, QWORD PTR [rdi + 32]
	LONG $0x285f8b4c               // mov r11, QWORD PTR [rdi + 40]
	LONG $0x28768b4c               // mov r14, QWORD PTR [rsi + 40]
	LONG $0x286a8b4c               // mov r13, QWORD PTR [rdx + 40]
	WORD $0x8b48; BYTE $0x12       // mov rdx, QWORD PTR [rdx]
	WORD $0x8b48; BYTE $0x36       // mov rsi, QWORD PTR [rsi]
	WORD $0x8b48; BYTE $0x3f       // mov rdi, QWORD PTR [rdi]
	LONG $0x03e3c149               // shl r11, 3
	LONG $0x03e6c149               // shl r14, 3
	LONG $0x03e5c149               // shl r13, 3
	WORD $0x3145; BYTE $0xff       // xor r15d, r15d
	LONG $0x227de2c4; WORD $0x0045 // vpmovsxbq ymm0, DWORD PTR [rbp+0]
	LONG $0x227de2c4; WORD $0x084d // vpmovsxbq ymm1, DWORD PTR [rbp+8]
	LONG $0x24448948; BYTE $0x28   // mov QWORD PTR [rsp + 112 - 72], rax
	LONG $0x245c894c; BYTE $0x30   // mov QWORD PTR [rsp + 112 - 64], r11
	LONG $0x2474894c; BYTE $0x38   // mov QWORD PTR [rsp + 112 - 56], r14
	LONG $0x246c894c; BYTE $0x40   // mov QWORD PTR [rsp + 112 - 48], r13
	JMP  LBB3_2

LBB3_9:
	LONG $0x6ef9c1c4; BYTE $0xd4   // vmovq xmm2, r12
	LONG $0x597de2c4; BYTE $0xda   // vpbroadcastq ymm3, xmm2
	LONG $0x3765e2c4; BYTE $0xd1   // vpcmpgtq ymm2, ymm3, ymm1
	LONG $0x2d6dc2c4; WORD $0x0065 // vmaskmovpd ymm4, ymm2, YMMWORD PTR [r13]
	LONG $0x3765e2c4; BYTE $0xd8   // vpcmpgtq ymm3, ymm3, ymm0
	LONG $0x2d65c2c4; WORD $0x206d // vmaskmovpd ymm5, ymm3, YMMWORD PTR [r13 + 32]
	LONG $0x2d6dc2c4; BYTE $0x36   // vmaskmovpd ymm6, ymm2, YMMWORD PTR [r14]
	LONG $0x2d65c2c4; WORD $0x207e // vmaskmovpd ymm7, ymm3, YMMWORD PTR [r14 + 32]
	LONG $0x2d6d62c4; BYTE $0x03   // vmaskmovpd ymm8, ymm2, YMMWORD PTR [rbx]
	LONG $0x2d6562c4; WORD $0x204b // vmaskmovpd ymm9, ymm3, YMMWORD PTR [rbx + 32]
	LONG $0x2d6d42c4; BYTE $0x13   // vmaskmovpd ymm10, ymm2, YMMWORD PTR [r11]
	LONG $0x2d6542c4; WORD $0x205b // vmaskmovpd ymm11, ymm3, YMMWORD PTR [r11 + 32]
	LONG $0x2d6d62c4; BYTE $0x20   // vmaskmovpd ymm12, ymm2, YMMWORD PTR [rax]
	LONG $0x2d6562c4; WORD $0x2068 // vmaskmovpd ymm13, ymm3, YMMWORD PTR [rax + 32]
	LONG $0xed5815c5               // vaddpd ymm13, ymm13, ymm5
	LONG $0xe4581dc5               // vaddpd ymm12, ymm12, ymm4
	LONG $0x24448b48; BYTE $0x20   // mov rax, QWORD PTR [rsp + 112 - 80]
	LONG $0x2d6d62c4; BYTE $0x30   // vmaskmovpd ymm14, ymm2, YMMWORD PTR [rax]
	LONG $0xb8ad42c4; BYTE $0xf4   // vfmadd231pd ymm14, ymm10, ymm12
	LONG $0x2d6562c4; WORD $0x2050 // vmaskmovpd ymm10, ymm3, YMMWORD PTR [rax + 32]
	LONG $0xb8a542c4; BYTE $0xd5   // vfmadd231pd ymm10, ymm11, ymm13
	LONG $0xde595dc5               // vmulpd ymm11, ymm4, ymm6
	LONG $0xe75955c5               // vmulpd ymm12, ymm5, ymm7
	LONG $0xb8b542c4; BYTE $0xe2   // vfmadd231pd ymm12, ymm9, ymm10
	LONG $0xb8bd42c4; BYTE $0xde   // vfmadd231pd ymm11, ymm8, ymm14
	LONG $0x2f6d42c4; WORD $0x005d // vmaskmovpd YMMWORD PTR [r13], ymm2, ymm11
	LONG $0x2f6542c4; WORD $0x2065 // vmaskmovpd YMMWORD PTR [r13 + 32], ymm3, ymm12
	LONG $0xf6598dc5               // vmulpd ymm6, ymm14, ymm6
	LONG $0xff59adc5               // vmulpd ymm7, ymm10, ymm7
	LONG $0xbcb5e2c4; BYTE $0xfd   // vfnmadd231pd ymm7, ymm9, ymm5
	LONG $0xbcbde2c4; BYTE $0xf4   // vfnmadd231pd ymm6, ymm8, ymm4
	LONG $0x2f6de2c4; BYTE $0x30   // vmaskmovpd YMMWORD PTR [rax], ymm2, ymm6
	LONG $0x2f65e2c4; WORD $0x2078 // vmaskmovpd YMMWORD PTR [rax + 32], ymm3, ymm7

LBB3_10:
	LONG $0x24448b48; BYTE $0x28 // mov rax, QWORD PTR [rsp + 112 - 72]
	LONG $0x245c8b4c; BYTE $0x30 // mov r11, QWORD PTR [rsp + 112 - 64]
	LONG $0x24748b4c; BYTE $0x38 // mov r14, QWORD PTR [rsp + 112 - 56]
	LONG $0x246c8b4c; BYTE $0x40 // mov r13, QWORD PTR [rsp + 112 - 48]

LBB3_11:
	WORD $0xff49; BYTE $0xc7 // inc r15
	WORD $0x014c; BYTE $0xdf // add rdi, r11
	WORD $0x014c; BYTE $0xf6 // add rsi, r14
	WORD $0x014c; BYTE $0xea // add rdx, r13
	WORD $0x3949; BYTE $0xc7 // cmp r15, rax
	JE   LBB3_12

LBB3_2:
	LONG $0x08fa8349 // cmp r10, 8
	JGE  LBB3_4
	WORD $0xdb31     // xor ebx, ebx
	JMP  LBB3_6

LBB3_4:
	WORD $0x3145; BYTE $0xe4 // xor r12d, r12d

LBB3_5:
	LONG $0x107da1c4; WORD $0xe714             // vmovupd ymm2, YMMWORD PTR [rdi + 8*r12]
	LONG $0x107da1c4; WORD $0xe75c; BYTE $0x20 // vmovupd ymm3, YMMWORD PTR [rdi + 8*r12 + 32]
	LONG $0x107d81c4; WORD $0xe024             // vmovupd ymm4, YMMWORD PTR [r8 + 8*r12]
	LONG $0x107d81c4; WORD $0xe06c; BYTE $0x20 // vmovupd ymm5, YMMWORD PTR [r8 + 8*r12 + 32]
	LONG $0x107d81c4; WORD $0xe134             // vmovupd ymm6, YMMWORD PTR [r9 + 8*r12]
	LONG $0x107d81c4; WORD $0xe17c; BYTE $0x20 // vmovupd ymm7, YMMWORD PTR [r9 + 8*r12 + 32]
	LONG $0x107d21c4; WORD $0xe104             // vmovupd ymm8, YMMWORD PTR [rcx + 8*r12]
	LONG $0x107d21c4; WORD $0xe14c; BYTE $0x20 // vmovupd ymm9, YMMWORD PTR [rcx + 8*r12 + 32]
	LONG $0x586521c4; WORD $0xe254; BYTE $0x20 // vaddpd ymm10, ymm3, YMMWORD PTR [rdx + 8*r12 + 32]
	LONG $0x586d21c4; WORD $0xe21c             // vaddpd ymm11, ymm2, YMMWORD PTR [rdx + 8*r12]
	LONG $0xa8bd22c4; WORD $0xe61c             // vfmadd213pd ymm11, ymm8, YMMWORD PTR [rsi + 8*r12]
	LONG $0xa8b522c4; WORD $0xe654; BYTE $0x20 // vfmadd213pd ymm10, ymm9, YMMWORD PTR [rsi + 8*r12 + 32]
	LONG $0xc4596dc5                           // vmulpd ymm8, ymm2, ymm4
	LONG $0xcd5965c5                           // vmulpd ymm9, ymm3, ymm5
	LONG $0xb8c542c4; BYTE $0xca               // vfmadd231pd ymm9, ymm7, ymm10
	LONG $0xb8cd42c4; BYTE $0xc3               // vfmadd231pd ymm8, ymm6, ymm11
	LONG $0x117d21c4; WORD $0xe704             // vmovupd YMMWORD PTR [rdi + 8*r12], ymm8
	LONG $0x117d21c4; WORD $0xe74c; BYTE $0x20 // vmovupd YMMWORD PTR [rdi + 8*r12 + 32], ymm9
	LONG $0xed59adc5                           // vmulpd ymm5, ymm10, ymm5
	LONG $0xe459a5c5                           // vmulpd ymm4, ymm11, ymm4
	LONG $0xbccde2c4; BYTE $0xe2               // vfnmadd231pd ymm4, ymm6, ymm2
	LONG $0xbcc5e2c4; BYTE $0xeb               // vfnmadd231pd ymm5, ymm7, ymm3
	LONG $0x117da1c4; WORD $0xe66c; BYTE $0x20 // vmovupd YMMWORD PTR [rsi + 8*r12 + 32], ymm5
	LONG $0x117da1c4; WORD $0xe624             // vmovupd YMMWORD PTR [rsi + 8*r12], ymm4
	LONG $0x245c8d49; BYTE $0x08               // lea rbx, [r12 + 8]
	LONG $0x10c48349                           // add r12, 16
	WORD $0x394d; BYTE $0xd4                   // cmp r12, r10
	WORD $0x8949; BYTE $0xdc                   // mov r12, rbx
	JLE  LBB3_5

LBB3_6:
	WORD $0x894d; BYTE $0xd4       // mov r12, r10
	WORD $0x2949; BYTE $0xdc       // sub r12, rbx
	JLE  LBB3_11
	LONG $0xdf2c8d4c               // lea r13, [rdi + 8*rbx]
	LONG $0xde048d48               // lea rax, [rsi + 8*rbx]
	LONG $0x24448948; BYTE $0x20   // mov QWORD PTR [rsp + 112 - 80], rax
	LONG $0xda048d48               // lea rax, [rdx + 8*rbx]
	LONG $0xd91c8d4c               // lea r11, [rcx + 8*rbx]
	LONG $0xd8348d4d               // lea r14, [r8 + 8*rbx]
	LONG $0xd91c8d49               // lea rbx, [r9 + 8*rbx]
	LONG $0x08fc8349               // cmp r12, 8
	JL   LBB3_9
	LONG $0x107dc1c4; WORD $0x0055 // vmovupd ymm2, YMMWORD PTR [r13]
	LONG $0x107dc1c4; WORD $0x205d // vmovupd ymm3, YMMWORD PTR [r13 + 32]
	LONG $0x107dc1c4; BYTE $0x26   // vmovupd ymm4, YMMWORD PTR [r14]
	LONG $0x107dc1c4; WORD $0x206e // vmovupd ymm5, YMMWORD PTR [r14 + 32]
	LONG $0x3310fdc5               // vmovupd ymm6, YMMWORD PTR [rbx]
	LONG $0x7b10fdc5; BYTE $0x20   // vmovupd ymm7, YMMWORD PTR [rbx + 32]
	LONG $0x107d41c4; BYTE $0x03   // vmovupd ymm8, YMMWORD PTR [r11]
	LONG $0x107d41c4; WORD $0x204b // vmovupd ymm9, YMMWORD PTR [r11 + 32]
	LONG $0x505865c5; BYTE $0x20   // vaddpd ymm10, ymm3, YMMWORD PTR [rax + 32]
	LONG $0x18586dc5               // vaddpd ymm11, ymm2, YMMWORD PTR [rax]
	LONG $0x24448b48; BYTE $0x20   // mov rax, QWORD PTR [rsp + 112 - 80]
	LONG $0xa8bd62c4; BYTE $0x18   // vfmadd213pd ymm11, ymm8, YMMWORD PTR [rax]
	LONG $0xa8b562c4; WORD $0x2050 // vfmadd213pd ymm10, ymm9, YMMWORD PTR [rax + 32]
	LONG $0xc4596dc5               // vmulpd ymm8, ymm2, ymm4
	LONG $0xcd5965c5               // vmulpd ymm9, ymm3, ymm5
	LONG $0xb8c542c4; BYTE $0xca   // vfmadd231pd ymm9, ymm7, ymm10
	LONG $0xb8cd42c4; BYTE $0xc3   // vfmadd231pd ymm8, ymm6, ymm11
	LONG $0x117d41c4; WORD $0x0045 // vmovupd YMMWORD PTR [r13], ymm8
	LONG $0x117d41c4; WORD $0x204d // vmovupd YMMWORD PTR [r13 + 32], ymm9
	LONG $0xed59adc5               // vmulpd ymm5, ymm10, ymm5
	LONG $0xe459a5c5               // vmulpd ymm4, ymm11, ymm4
	LONG $0xbccde2c4; BYTE $0xe2   // vfnmadd231pd ymm4, ymm6, ymm2
	LONG $0xbcc5e2c4; BYTE $0xeb   // vfnmadd231pd ymm5, ymm7, ymm3
	LONG $0x6811fdc5; BYTE $0x20   // vmovupd YMMWORD PTR [rax + 32], ymm5
	LONG $0x2011fdc5               // vmovupd YMMWORD PTR [rax], ymm4
	JMP  LBB3_10

LBB3_12:
LBB_exit:
	VZEROUPPER
	MOVQ 112(SP), SP
	RET

DATA LCDATA5<>+0x000(SB)/8, $0x0000000000000000
DATA LCDATA5<>+0x008(SB)/8, $0x0000000000000001
DATA LCDATA5<>+0x010(SB)/8, $0x0000000000000002
DATA LCDATA5<>+0x018(SB)/8, $0x0000000000000003
DATA LCDATA5<>+0x020(SB)/8, $0x0000000000000004
DATA LCDATA5<>+0x028(SB)/8, $0x0000000000000005
DATA LCDATA5<>+0x030(SB)/8, $0x0000000000000006
DATA LCDATA5<>+0x038(SB)/8, $0x0000000000000007
GLOBL LCDATA5<>(SB), 8, $64

TEXT ·productAVX512(SB), $240-32

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	LEAQ LCDATA5<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 176(SP)

	WORD $0x8b48; BYTE $0x1f                   // mov rbx, QWORD PTR [rdi]
	LONG $0x28778b4c                           // mov r14, QWORD PTR [rdi + 40]
	WORD $0x8b4c; BYTE $0x12                   // mov r10, QWORD PTR [rdx]
	LONG $0x186a8b4c                           // mov r13, QWORD PTR [rdx + 24]
	LONG $0x207a8b48                           // mov rdi, QWORD PTR [rdx + 32]
	LONG $0x28528b48                           // mov rdx, QWORD PTR [rdx + 40]
	LONG $0x20ff8348                           // cmp rdi, 32
	LONG $0x244c8948; BYTE $0x18               // mov QWORD PTR [rsp + 176 - 152], rcx
	LONG $0x2474894c; BYTE $0x20               // mov QWORD PTR [rsp + 176 - 144], r14
	LONG $0x246c894c; BYTE $0x28               // mov QWORD PTR [rsp + 176 - 136], r13
	LONG $0x24748948; BYTE $0x38               // mov QWORD PTR [rsp + 176 - 120], rsi
	LONG $0x24548948; BYTE $0x68               // mov QWORD PTR [rsp + 176 - 72], rdx
	JL   LBB0_1
	WORD $0x894d; BYTE $0xe8                   // mov r8, r13
	LONG $0x04e0c149                           // shl r8, 4
	QUAD $0x000000006d048d4a                   // lea rax, [2*r13]
	WORD $0x014c; BYTE $0xe8                   // add rax, r13
	LONG $0xc6048d48                           // lea rax, [rsi + 8*rax]
	LONG $0x24448948; BYTE $0x58               // mov QWORD PTR [rsp + 176 - 88], rax
	WORD $0x894c; BYTE $0xe8                   // mov rax, r13
	LONG $0x05e0c148                           // shl rax, 5
	LONG $0x24448948; BYTE $0x30               // mov QWORD PTR [rsp + 176 - 128], rax
	WORD $0x0149; BYTE $0xf0                   // add r8, rsi
	LONG $0x2444894c; BYTE $0x50               // mov QWORD PTR [rsp + 176 - 96], r8
	QUAD $0x00000000ed248d4e                   // lea r12, [8*r13]
	LONG $0xee048d4a                           // lea rax, [rsi + 8*r13]
	LONG $0x24448948; BYTE $0x10               // mov QWORD PTR [rsp + 176 - 160], rax
	LONG $0x80828d49; WORD $0x0000; BYTE $0x00 // lea rax, [r10 + 128]
	LONG $0x24448948; BYTE $0x70               // mov QWORD PTR [rsp + 176 - 64], rax
	QUAD $0x00000000d5148d48                   // lea rdx, [8*rdx]
	LONG $0x2464894c; BYTE $0x48               // mov QWORD PTR [rsp + 176 - 104], r12
	JMP  LBB0_5

LBB0_13:
	LONG $0x24448b48; BYTE $0x40               // mov rax, QWORD PTR [rsp + 176 - 112]
	LONG $0xe0408d4c                           // lea r8, [rax - 32]
	LONG $0x00c28149; WORD $0x0001; BYTE $0x00 // add r10, 256
	LONG $0x00c38148; WORD $0x0001; BYTE $0x00 // add rbx, 256
	QUAD $0x0001007024448148; BYTE $0x00       // add QWORD PTR [rsp + 176 - 64], 256
	LONG $0x3ff88348                           // cmp rax, 63
	WORD $0x894c; BYTE $0xc7                   // mov rdi, r8
	JLE  LBB0_2

LBB0_5:
	LONG $0x247c8948; BYTE $0x40 // mov QWORD PTR [rsp + 176 - 112], rdi
	LONG $0x2454894c; BYTE $0x78 // mov QWORD PTR [rsp + 176 - 56], r10
	LONG $0x04fd8349             // cmp r13, 4
	JGE  LBB0_14
	WORD $0x3145; BYTE $0xff     // xor r15d, r15d

LBB0_7:
	WORD $0x394d; BYTE $0xef     // cmp r15, r13
	LONG $0x24548b4c; BYTE $0x78 // mov r10, QWORD PTR [rsp + 176 - 56]
	LONG $0x24748b48; BYTE $0x38 // mov rsi, QWORD PTR [rsp + 176 - 120]
	LONG $0x24648b4c; BYTE $0x48 // mov r12, QWORD PTR [rsp + 176 - 104]
	JGE  LBB0_13
	WORD $0x894c; BYTE $0xe0     // mov rax, r12
	LONG $0xc7af0f49             // imul rax, r15
	WORD $0x0148; BYTE $0xf0     // add rax, rsi
	JMP  LBB0_9

LBB0_12:
	LONG $0xfeaf0f4d                           // imul r15, r14
	LONG $0x48fdb162; WORD $0x1c11; BYTE $0xfb // vmovupd ZMMWORD PTR [rbx + 8*r15], zmm3
	QUAD $0x01fb541148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r15 + 64], zmm2
	QUAD $0x02fb4c1148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r15 + 128], zmm1
	QUAD $0x03fb441148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r15 + 192], zmm0
	WORD $0x014c; BYTE $0xe0                   // add rax, r12
	WORD $0x894d; BYTE $0xdf                   // mov r15, r11
	WORD $0x394d; BYTE $0xeb                   // cmp r11, r13
	JE   LBB0_13

LBB0_9:
	LONG $0x015f8d4d             // lea r11, [r15 + 1]
	WORD $0x8548; BYTE $0xc9     // test rcx, rcx
	WORD $0x894c; BYTE $0xff     // mov rdi, r15
	LONG $0xf9440f48             // cmove rdi, rcx
	WORD $0x894d; BYTE $0xe8     // mov r8, r13
	LONG $0xc3440f4d             // cmove r8, r11
	LONG $0xc057f9c5             // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5             // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5             // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5             // vxorpd xmm3, xmm3, xmm3
	WORD $0x394c; BYTE $0xc7     // cmp rdi, r8
	JGE  LBB0_12
	WORD $0x8949; BYTE $0xd1     // mov r9, rdx
	LONG $0xcfaf0f4c             // imul r9, rdi
	LONG $0x244c034c; BYTE $0x70 // add r9, QWORD PTR [rsp + 176 - 64]

LBB0_11:
	LONG $0x48fdf262; WORD $0x2419; BYTE $0xf8 // vbroadcastsd zmm4, QWORD PTR [rax + 8*rdi]
	LONG $0x48ddd262; WORD $0x59b8; BYTE $0xfe // vfmadd231pd zmm3, zmm4, ZMMWORD PTR [r9 - 128]
	LONG $0x48ddd262; WORD $0x51b8; BYTE $0xff // vfmadd231pd zmm2, zmm4, ZMMWORD PTR [r9 - 64]
	LONG $0x48ddd262; WORD $0x09b8             // vfmadd231pd zmm1, zmm4, ZMMWORD PTR [r9]
	LONG $0x48ddd262; WORD $0x41b8; BYTE $0x01 // vfmadd231pd zmm0, zmm4, ZMMWORD PTR [r9 + 64]
	WORD $0xff48; BYTE $0xc7                   // inc rdi
	WORD $0x0149; BYTE $0xd1                   // add r9, rdx
	WORD $0x3949; BYTE $0xf8                   // cmp r8, rdi
	JNE  LBB0_11
	JMP  LBB0_12

LBB0_14:
	LONG $0x000004b8; BYTE $0x00 // mov eax, 4
	LONG $0x247c8b48; BYTE $0x10 // mov rdi, QWORD PTR [rsp + 176 - 160]
	QUAD $0x0000008024bc8948     // mov QWORD PTR [rsp + 176 - 48], rdi
	LONG $0x245c8b4c; BYTE $0x50 // mov r11, QWORD PTR [rsp + 176 - 96]
	LONG $0x24548b4c; BYTE $0x58 // mov r10, QWORD PTR [rsp + 176 - 88]
	WORD $0x3145; BYTE $0xc0     // xor r8d, r8d
	LONG $0x245c8948; BYTE $0x60 // mov QWORD PTR [rsp + 176 - 80], rbx
	JMP  LBB0_15

LBB0_18:
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x24748b4c; BYTE $0x20               // mov r14, QWORD PTR [rsp + 176 - 144]
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x245c8b48; BYTE $0x60               // mov rbx, QWORD PTR [rsp + 176 - 80]
	LONG $0x48fd7162; WORD $0x3c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm15
	QUAD $0x01c3741148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 64], zmm14
	QUAD $0x02c36c1148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 128], zmm13
	QUAD $0x03c3641148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 192], zmm12
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x01c88348                           // or rax, 1
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x48fd7162; WORD $0x1c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm11
	QUAD $0x01c3541148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 64], zmm10
	QUAD $0x02c34c1148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 128], zmm9
	QUAD $0x03c3441148fd7162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 192], zmm8
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x02c88348                           // or rax, 2
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x48fdf162; WORD $0x3c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm7
	QUAD $0x01c3741148fdf162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 64], zmm6
	QUAD $0x02c36c1148fdf162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 128], zmm5
	QUAD $0x03c3641148fdf162                   // vmovupd ZMMWORD PTR [rbx + 8*rax + 192], zmm4
	LONG $0x03c88349                           // or r8, 3
	LONG $0xc6af0f4d                           // imul r8, r14
	LONG $0x48fdb162; WORD $0x1c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*r8], zmm3
	QUAD $0x01c3541148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r8 + 64], zmm2
	QUAD $0x02c34c1148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r8 + 128], zmm1
	QUAD $0x03c3441148fdb162                   // vmovupd ZMMWORD PTR [rbx + 8*r8 + 192], zmm0
	LONG $0x04478d49                           // lea rax, [r15 + 4]
	LONG $0x244c8b48; BYTE $0x30               // mov rcx, QWORD PTR [rsp + 176 - 128]
	WORD $0x0149; BYTE $0xca                   // add r10, rcx
	WORD $0x0149; BYTE $0xcb                   // add r11, rcx
	WORD $0x0148; BYTE $0xce                   // add rsi, rcx
	QUAD $0x00000080248c0148                   // add QWORD PTR [rsp + 176 - 48], rcx
	WORD $0x894d; BYTE $0xf8                   // mov r8, r15
	LONG $0x246c8b4c; BYTE $0x28               // mov r13, QWORD PTR [rsp + 176 - 136]
	WORD $0x394c; BYTE $0xe8                   // cmp rax, r13
	LONG $0x244c8b48; BYTE $0x18               // mov rcx, QWORD PTR [rsp + 176 - 152]
	JG   LBB0_7

LBB0_15:
	WORD $0x8949; BYTE $0xc7     // mov r15, rax
	WORD $0x8548; BYTE $0xc9     // test rcx, rcx
	WORD $0x894c; BYTE $0xc3     // mov rbx, r8
	LONG $0xd9440f48             // cmove rbx, rcx
	WORD $0x894d; BYTE $0xe9     // mov r9, r13
	LONG $0xc8440f4c             // cmove r9, rax
	LONG $0xc057f9c5             // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5             // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5             // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5             // vxorpd xmm3, xmm3, xmm3
	LONG $0xe457d9c5             // vxorpd xmm4, xmm4, xmm4
	LONG $0xed57d1c5             // vxorpd xmm5, xmm5, xmm5
	LONG $0xf657c9c5             // vxorpd xmm6, xmm6, xmm6
	LONG $0xff57c1c5             // vxorpd xmm7, xmm7, xmm7
	LONG $0x573941c4; BYTE $0xc0 // vxorpd xmm8, xmm8, xmm8
	LONG $0x573141c4; BYTE $0xc9 // vxorpd xmm9, xmm9, xmm9
	LONG $0x572941c4; BYTE $0xd2 // vxorpd xmm10, xmm10, xmm10
	LONG $0x572141c4; BYTE $0xdb // vxorpd xmm11, xmm11, xmm11
	LONG $0x571941c4; BYTE $0xe4 // vxorpd xmm12, xmm12, xmm12
	LONG $0x571141c4; BYTE $0xed // vxorpd xmm13, xmm13, xmm13
	LONG $0x570941c4; BYTE $0xf6 // vxorpd xmm14, xmm14, xmm14
	LONG $0x570141c4; BYTE $0xff // vxorpd xmm15, xmm15, xmm15
	WORD $0x2949; BYTE $0xd9     // sub r9, rbx
	JLE  LBB0_18
	LONG $0xda2c8d4d             // lea r13, [r10 + 8*rbx]
	LONG $0xdb0c8d49             // lea rcx, [r11 + 8*rbx]
	LONG $0xde348d4c             // lea r14, [rsi + 8*rbx]
	QUAD $0x0000008024848b48     // mov rax, QWORD PTR [rsp + 176 - 48]
	LONG $0xd83c8d48             // lea rdi, [rax + 8*rbx]
	LONG $0xdaaf0f48             // imul rbx, rdx
	LONG $0x245c0348; BYTE $0x70 // add rbx, QWORD PTR [rsp + 176 - 64]
	WORD $0x3145; BYTE $0xe4     // xor r12d, r12d

LBB0_17:
	LONG $0x48fd8262; WORD $0x0419; BYTE $0xe6 // vbroadcastsd zmm16, QWORD PTR [r14 + 8*r12]
	LONG $0x48fde162; WORD $0x4b10; BYTE $0xfe // vmovupd zmm17, ZMMWORD PTR [rbx - 128]
	LONG $0x48fde162; WORD $0x5310; BYTE $0xff // vmovupd zmm18, ZMMWORD PTR [rbx - 64]
	LONG $0x48fde162; WORD $0x1b10             // vmovupd zmm19, ZMMWORD PTR [rbx]
	LONG $0x48fde162; WORD $0x6310; BYTE $0x01 // vmovupd zmm20, ZMMWORD PTR [rbx + 64]
	LONG $0x40fd3262; WORD $0xf9b8             // vfmadd231pd zmm15, zmm16, zmm17
	LONG $0x48fda262; WORD $0x2c19; BYTE $0xe7 // vbroadcastsd zmm21, QWORD PTR [rdi + 8*r12]
	LONG $0x48fda262; WORD $0x3419; BYTE $0xe1 // vbroadcastsd zmm22, QWORD PTR [rcx + 8*r12]
	LONG $0x40d53262; WORD $0xd9b8             // vfmadd231pd zmm11, zmm21, zmm17
	LONG $0x40cdb262; WORD $0xf9b8             // vfmadd231pd zmm7, zmm22, zmm17
	QUAD $0x00e57c1948fd8262                   // vbroadcastsd zmm23, QWORD PTR [r13 + 8*r12]
	LONG $0x40c5b262; WORD $0xd9b8             // vfmadd231pd zmm3, zmm23, zmm17
	LONG $0x40fd3262; WORD $0xf2b8             // vfmadd231pd zmm14, zmm16, zmm18
	LONG $0x40d53262; WORD $0xd2b8             // vfmadd231pd zmm10, zmm21, zmm18
	LONG $0x40cdb262; WORD $0xf2b8             // vfmadd231pd zmm6, zmm22, zmm18
	LONG $0x40c5b262; WORD $0xd2b8             // vfmadd231pd zmm2, zmm23, zmm18
	LONG $0x40fd3262; WORD $0xebb8             // vfmadd231pd zmm13, zmm16, zmm19
	LONG $0x40d53262; WORD $0xcbb8             // vfmadd231pd zmm9, zmm21, zmm19
	LONG $0x40cdb262; WORD $0xebb8             // vfmadd231pd zmm5, zmm22, zmm19
	LONG $0x40c5b262; WORD $0xcbb8             // vfmadd231pd zmm1, zmm23, zmm19
	LONG $0x40dd3262; WORD $0xe0b8             // vfmadd231pd zmm12, zmm20, zmm16
	LONG $0x40dd3262; WORD $0xc5b8             // vfmadd231pd zmm8, zmm20, zmm21
	LONG $0x40ddb262; WORD $0xe6b8             // vfmadd231pd zmm4, zmm20, zmm22
	LONG $0x40c5b262; WORD $0xc4b8             // vfmadd231pd zmm0, zmm23, zmm20
	WORD $0xff49; BYTE $0xc4                   // inc r12
	WORD $0x0148; BYTE $0xd3                   // add rbx, rdx
	WORD $0x394d; BYTE $0xe1                   // cmp r9, r12
	JNE  LBB0_17
	JMP  LBB0_18

LBB0_1:
	WORD $0x8949; BYTE $0xf8 // mov r8, rdi

LBB0_2:
	LONG $0x08f88349             // cmp r8, 8
	JL   LBB0_3
	WORD $0x894c; BYTE $0xea     // mov rdx, r13
	LONG $0x04e2c148             // shl rdx, 4
	QUAD $0x000000006d048d4a     // lea rax, [2*r13]
	WORD $0x014c; BYTE $0xe8     // add rax, r13
	LONG $0xc6048d48             // lea rax, [rsi + 8*rax]
	LONG $0x24448948; BYTE $0x50 // mov QWORD PTR [rsp + 176 - 96], rax
	WORD $0x894c; BYTE $0xe8     // mov rax, r13
	LONG $0x05e0c148             // shl rax, 5
	LONG $0x24448948; BYTE $0x70 // mov QWORD PTR [rsp + 176 - 64], rax
	WORD $0x0148; BYTE $0xf2     // add rdx, rsi
	LONG $0x24548948; BYTE $0x48 // mov QWORD PTR [rsp + 176 - 104], rdx
	QUAD $0x00000000ed1c8d4e     // lea r11, [8*r13]
	LONG $0xee048d4a             // lea rax, [rsi + 8*r13]
	LONG $0x24448948; BYTE $0x58 // mov QWORD PTR [rsp + 176 - 88], rax
	LONG $0x24448b48; BYTE $0x68 // mov rax, QWORD PTR [rsp + 176 - 72]
	QUAD $0x00000000c53c8d4c     // lea r15, [8*rax]
	LONG $0x245c894c; BYTE $0x40 // mov QWORD PTR [rsp + 176 - 112], r11
	JMP  LBB0_20

LBB0_28:
	LONG $0x24548b48; BYTE $0x30 // mov rdx, QWORD PTR [rsp + 176 - 128]
	LONG $0xf8428d48             // lea rax, [rdx - 8]
	LONG $0x40c28349             // add r10, 64
	LONG $0x40c38348             // add rbx, 64
	LONG $0x0ffa8348             // cmp rdx, 15
	WORD $0x8949; BYTE $0xc0     // mov r8, rax
	JLE  LBB0_29

LBB0_20:
	LONG $0x2444894c; BYTE $0x30 // mov QWORD PTR [rsp + 176 - 128], r8
	LONG $0x2454894c; BYTE $0x78 // mov QWORD PTR [rsp + 176 - 56], r10
	LONG $0x04fd8349             // cmp r13, 4
	JGE  LBB0_39
	WORD $0x3145; BYTE $0xe4     // xor r12d, r12d

LBB0_22:
	WORD $0x394d; BYTE $0xec     // cmp r12, r13
	LONG $0x24548b4c; BYTE $0x78 // mov r10, QWORD PTR [rsp + 176 - 56]
	LONG $0x24748b48; BYTE $0x38 // mov rsi, QWORD PTR [rsp + 176 - 120]
	LONG $0x245c8b4c; BYTE $0x40 // mov r11, QWORD PTR [rsp + 176 - 112]
	JGE  LBB0_28
	WORD $0x894d; BYTE $0xd9     // mov r9, r11
	LONG $0xccaf0f4d             // imul r9, r12
	WORD $0x0149; BYTE $0xf1     // add r9, rsi
	JMP  LBB0_24

LBB0_27:
	LONG $0xe6af0f4d                           // imul r12, r14
	LONG $0x48fdb162; WORD $0x0411; BYTE $0xe3 // vmovupd ZMMWORD PTR [rbx + 8*r12], zmm0
	WORD $0x014d; BYTE $0xd9                   // add r9, r11
	WORD $0x8949; BYTE $0xd4                   // mov r12, rdx
	WORD $0x394c; BYTE $0xea                   // cmp rdx, r13
	JE   LBB0_28

LBB0_24:
	LONG $0x24548d49; BYTE $0x01 // lea rdx, [r12 + 1]
	WORD $0x8548; BYTE $0xc9     // test rcx, rcx
	WORD $0x894c; BYTE $0xe0     // mov rax, r12
	LONG $0xc1440f48             // cmove rax, rcx
	WORD $0x894c; BYTE $0xef     // mov rdi, r13
	LONG $0xfa440f48             // cmove rdi, rdx
	LONG $0xc057f9c5             // vxorpd xmm0, xmm0, xmm0
	WORD $0x3948; BYTE $0xf8     // cmp rax, rdi
	JGE  LBB0_27
	WORD $0x894d; BYTE $0xf8     // mov r8, r15
	LONG $0xc0af0f4c             // imul r8, rax
	WORD $0x014d; BYTE $0xd0     // add r8, r10

LBB0_26:
	LONG $0x48fdd262; WORD $0x0c19; BYTE $0xc1 // vbroadcastsd zmm1, QWORD PTR [r9 + 8*rax]
	LONG $0x48f5d262; WORD $0x00b8             // vfmadd231pd zmm0, zmm1, ZMMWORD PTR [r8]
	WORD $0xff48; BYTE $0xc0                   // inc rax
	WORD $0x014d; BYTE $0xf8                   // add r8, r15
	WORD $0x3948; BYTE $0xc7                   // cmp rdi, rax
	JNE  LBB0_26
	JMP  LBB0_27

LBB0_39:
	LONG $0x000004b8; BYTE $0x00 // mov eax, 4
	LONG $0x24548b48; BYTE $0x58 // mov rdx, QWORD PTR [rsp + 176 - 88]
	QUAD $0x0000008024948948     // mov QWORD PTR [rsp + 176 - 48], rdx
	WORD $0x8948; BYTE $0xf7     // mov rdi, rsi
	LONG $0x244c8b4c; BYTE $0x48 // mov r9, QWORD PTR [rsp + 176 - 104]
	LONG $0x24748b48; BYTE $0x50 // mov rsi, QWORD PTR [rsp + 176 - 96]
	WORD $0x3145; BYTE $0xc0     // xor r8d, r8d
	LONG $0x245c8948; BYTE $0x60 // mov QWORD PTR [rsp + 176 - 80], rbx
	JMP  LBB0_40

LBB0_43:
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x24748b4c; BYTE $0x20               // mov r14, QWORD PTR [rsp + 176 - 144]
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x245c8b48; BYTE $0x60               // mov rbx, QWORD PTR [rsp + 176 - 80]
	LONG $0x48fdf162; WORD $0x1c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm3
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x01c88348                           // or rax, 1
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x48fdf162; WORD $0x1411; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm2
	WORD $0x894c; BYTE $0xc0                   // mov rax, r8
	LONG $0x02c88348                           // or rax, 2
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x48fdf162; WORD $0x0c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax], zmm1
	LONG $0x03c88349                           // or r8, 3
	LONG $0xc6af0f4d                           // imul r8, r14
	LONG $0x48fdb162; WORD $0x0411; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*r8], zmm0
	LONG $0x24448d49; BYTE $0x04               // lea rax, [r12 + 4]
	LONG $0x244c8b48; BYTE $0x70               // mov rcx, QWORD PTR [rsp + 176 - 64]
	WORD $0x0148; BYTE $0xce                   // add rsi, rcx
	WORD $0x0149; BYTE $0xc9                   // add r9, rcx
	WORD $0x0148; BYTE $0xcf                   // add rdi, rcx
	QUAD $0x00000080248c0148                   // add QWORD PTR [rsp + 176 - 48], rcx
	WORD $0x894d; BYTE $0xe0                   // mov r8, r12
	LONG $0x246c8b4c; BYTE $0x28               // mov r13, QWORD PTR [rsp + 176 - 136]
	WORD $0x394c; BYTE $0xe8                   // cmp rax, r13
	LONG $0x244c8b48; BYTE $0x18               // mov rcx, QWORD PTR [rsp + 176 - 152]
	JG   LBB0_22

LBB0_40:
	WORD $0x8949; BYTE $0xc4     // mov r12, rax
	WORD $0x8548; BYTE $0xc9     // test rcx, rcx
	WORD $0x894d; BYTE $0xee     // mov r14, r13
	WORD $0x894d; BYTE $0xc5     // mov r13, r8
	LONG $0xe9440f4c             // cmove r13, rcx
	LONG $0xf0440f4c             // cmove r14, rax
	LONG $0xc057f9c5             // vxorpd xmm0, xmm0, xmm0
	LONG $0xc957f1c5             // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5             // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5             // vxorpd xmm3, xmm3, xmm3
	WORD $0x294d; BYTE $0xee     // sub r14, r13
	JLE  LBB0_43
	LONG $0xee148d4a             // lea rdx, [rsi + 8*r13]
	LONG $0xe91c8d4b             // lea rbx, [r9 + 8*r13]
	LONG $0xef1c8d4e             // lea r11, [rdi + 8*r13]
	QUAD $0x0000008024848b48     // mov rax, QWORD PTR [rsp + 176 - 48]
	LONG $0xe8148d4e             // lea r10, [rax + 8*r13]
	LONG $0xefaf0f4d             // imul r13, r15
	LONG $0x246c034c; BYTE $0x78 // add r13, QWORD PTR [rsp + 176 - 56]
	WORD $0xc031                 // xor eax, eax

LBB0_42:
	LONG $0x48fdd162; WORD $0x6510; BYTE $0x00 // vmovupd zmm4, ZMMWORD PTR [r13]
	LONG $0x58ddd262; WORD $0x1cb8; BYTE $0xc3 // vfmadd231pd zmm3, zmm4, QWORD PTR [r11 + 8*rax]{1to8}
	LONG $0x58ddd262; WORD $0x14b8; BYTE $0xc2 // vfmadd231pd zmm2, zmm4, QWORD PTR [r10 + 8*rax]{1to8}
	LONG $0x58ddf262; WORD $0x0cb8; BYTE $0xc3 // vfmadd231pd zmm1, zmm4, QWORD PTR [rbx + 8*rax]{1to8}
	LONG $0x58ddf262; WORD $0x04b8; BYTE $0xc2 // vfmadd231pd zmm0, zmm4, QWORD PTR [rdx + 8*rax]{1to8}
	WORD $0xff48; BYTE $0xc0                   // inc rax
	WORD $0x014d; BYTE $0xfd                   // add r13, r15
	WORD $0x3949; BYTE $0xc6                   // cmp r14, rax
	JNE  LBB0_42
	JMP  LBB0_43

LBB0_3:
	WORD $0x894c; BYTE $0xc0 // mov rax, r8

LBB0_29:
	WORD $0x8548; BYTE $0xc0       // test rax, rax
	JLE  LBB0_38
	LONG $0x2454894c; BYTE $0x78   // mov QWORD PTR [rsp + 176 - 56], r10
	LONG $0x48fdf262; WORD $0xc07c // vpbroadcastq zmm0, rax
	LONG $0x04fd8349               // cmp r13, 4
	JGE  LBB0_44
	WORD $0xd231                   // xor edx, edx

LBB0_32:
	WORD $0x394c; BYTE $0xea                   // cmp rdx, r13
	LONG $0x247c8b4c; BYTE $0x78               // mov r15, QWORD PTR [rsp + 176 - 56]
	LONG $0x24748b48; BYTE $0x38               // mov rsi, QWORD PTR [rsp + 176 - 120]
	JGE  LBB0_38
	WORD $0x8948; BYTE $0xd0                   // mov rax, rdx
	LONG $0xc5af0f49                           // imul rax, r13
	LONG $0xc61c8d4c                           // lea r11, [rsi + 8*rax]
	QUAD $0x00000000ed348d4a                   // lea rsi, [8*r13]
	LONG $0x24448b48; BYTE $0x68               // mov rax, QWORD PTR [rsp + 176 - 72]
	QUAD $0x00000000c53c8d48                   // lea rdi, [8*rax]
	LONG $0x48fdf262; WORD $0x4d37; BYTE $0x00 // vpcmpgtq k1, zmm0, ZMMWORD PTR [rbp+0]
	JMP  LBB0_34

LBB0_37:
	LONG $0xd6af0f49                           // imul rdx, r14
	LONG $0x49fdf162; WORD $0x0411; BYTE $0xd3 // vmovupd ZMMWORD PTR [rbx + 8*rdx] {k1}, zmm0
	WORD $0x0149; BYTE $0xf3                   // add r11, rsi
	WORD $0x894c; BYTE $0xc2                   // mov rdx, r8
	WORD $0x394d; BYTE $0xe8                   // cmp r8, r13
	JE   LBB0_38

LBB0_34:
	LONG $0x01428d4c               // lea r8, [rdx + 1]
	WORD $0x8548; BYTE $0xc9       // test rcx, rcx
	WORD $0x8948; BYTE $0xd0       // mov rax, rdx
	LONG $0xc1440f48               // cmove rax, rcx
	WORD $0x894d; BYTE $0xe9       // mov r9, r13
	LONG $0xc8440f4d               // cmove r9, r8
	LONG $0xc0eff9c5               // vpxor xmm0, xmm0, xmm0
	WORD $0x394c; BYTE $0xc8       // cmp rax, r9
	JGE  LBB0_37
	WORD $0x8949; BYTE $0xc2       // mov r10, rax
	LONG $0x54af0f4c; WORD $0x6824 // imul r10, QWORD PTR [rsp + 176 - 72]
	LONG $0xd7148d4f               // lea r10, [r15 + 8*r10]

LBB0_36:
	LONG $0xc9fdd162; WORD $0x0a10             // vmovupd zmm1 {k1} {z}, ZMMWORD PTR [r10]
	LONG $0x58f5d262; WORD $0x04b8; BYTE $0xc3 // vfmadd231pd zmm0, zmm1, QWORD PTR [r11 + 8*rax]{1to8}
	WORD $0xff48; BYTE $0xc0                   // inc rax
	WORD $0x0149; BYTE $0xfa                   // add r10, rdi
	WORD $0x3949; BYTE $0xc1                   // cmp r9, rax
	JNE  LBB0_36
	JMP  LBB0_37

LBB0_38:
	JMP LBB_exit

LBB0_44:
	WORD $0x894c; BYTE $0xea                   // mov rdx, r13
	LONG $0x04e2c148                           // shl rdx, 4
	QUAD $0x000000006d048d4a                   // lea rax, [2*r13]
	WORD $0x014c; BYTE $0xe8                   // add rax, r13
	LONG $0xc6048d48                           // lea rax, [rsi + 8*rax]
	QUAD $0x0000008024848948                   // mov QWORD PTR [rsp + 176 - 48], rax
	WORD $0x894c; BYTE $0xe8                   // mov rax, r13
	LONG $0x05e0c148                           // shl rax, 5
	LONG $0x24448948; BYTE $0x70               // mov QWORD PTR [rsp + 176 - 64], rax
	WORD $0x0148; BYTE $0xf2                   // add rdx, rsi
	LONG $0xee048d4e                           // lea r8, [rsi + 8*r13]
	LONG $0x24448b48; BYTE $0x68               // mov rax, QWORD PTR [rsp + 176 - 72]
	QUAD $0x00000000c53c8d48                   // lea rdi, [8*rax]
	LONG $0x000004b8; BYTE $0x00               // mov eax, 4
	WORD $0x3145; BYTE $0xdb                   // xor r11d, r11d
	LONG $0x48fdf262; WORD $0x4d37; BYTE $0x00 // vpcmpgtq k1, zmm0, ZMMWORD PTR [rbp+0]
	WORD $0x8949; BYTE $0xf2                   // mov r10, rsi
	WORD $0x8948; BYTE $0xd6                   // mov rsi, rdx
	LONG $0x245c8948; BYTE $0x60               // mov QWORD PTR [rsp + 176 - 80], rbx
	JMP  LBB0_45

LBB0_48:
	WORD $0x894c; BYTE $0xd8                   // mov rax, r11
	LONG $0x24748b4c; BYTE $0x20               // mov r14, QWORD PTR [rsp + 176 - 144]
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x245c8b48; BYTE $0x60               // mov rbx, QWORD PTR [rsp + 176 - 80]
	LONG $0x49fdf162; WORD $0x1411; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax] {k1}, zmm2
	WORD $0x894c; BYTE $0xd8                   // mov rax, r11
	LONG $0x01c88348                           // or rax, 1
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x49fdf162; WORD $0x2411; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax] {k1}, zmm4
	WORD $0x894c; BYTE $0xd8                   // mov rax, r11
	LONG $0x02c88348                           // or rax, 2
	LONG $0xc6af0f49                           // imul rax, r14
	LONG $0x49fdf162; WORD $0x1c11; BYTE $0xc3 // vmovupd ZMMWORD PTR [rbx + 8*rax] {k1}, zmm3
	LONG $0x03cb8349                           // or r11, 3
	LONG $0xdeaf0f4d                           // imul r11, r14
	LONG $0x49fdb162; WORD $0x0c11; BYTE $0xdb // vmovupd ZMMWORD PTR [rbx + 8*r11] {k1}, zmm1
	LONG $0x04428d48                           // lea rax, [rdx + 4]
	LONG $0x244c8b48; BYTE $0x70               // mov rcx, QWORD PTR [rsp + 176 - 64]
	QUAD $0x00000080248c0148                   // add QWORD PTR [rsp + 176 - 48], rcx
	WORD $0x0148; BYTE $0xce                   // add rsi, rcx
	WORD $0x0149; BYTE $0xca                   // add r10, rcx
	WORD $0x0149; BYTE $0xc8                   // add r8, rcx
	WORD $0x8949; BYTE $0xd3                   // mov r11, rdx
	LONG $0x246c8b4c; BYTE $0x28               // mov r13, QWORD PTR [rsp + 176 - 136]
	WORD $0x394c; BYTE $0xe8                   // cmp rax, r13
	LONG $0x244c8b48; BYTE $0x18               // mov rcx, QWORD PTR [rsp + 176 - 152]
	JG   LBB0_32

LBB0_45:
	WORD $0x8948; BYTE $0xc2       // mov rdx, rax
	WORD $0x8548; BYTE $0xc9       // test rcx, rcx
	WORD $0x894c; BYTE $0xd8       // mov rax, r11
	LONG $0xc1440f48               // cmove rax, rcx
	WORD $0x894c; BYTE $0xeb       // mov rbx, r13
	LONG $0xda440f48               // cmove rbx, rdx
	LONG $0xd257e9c5               // vxorpd xmm2, xmm2, xmm2
	LONG $0xe457d9c5               // vxorpd xmm4, xmm4, xmm4
	LONG $0xdb57e1c5               // vxorpd xmm3, xmm3, xmm3
	LONG $0xc957f1c5               // vxorpd xmm1, xmm1, xmm1
	WORD $0x2948; BYTE $0xc3       // sub rbx, rax
	JLE  LBB0_48
	WORD $0x8949; BYTE $0xc1       // mov r9, rax
	LONG $0x4caf0f4c; WORD $0x6824 // imul r9, QWORD PTR [rsp + 176 - 72]
	LONG $0x244c8b48; BYTE $0x78   // mov rcx, QWORD PTR [rsp + 176 - 56]
	LONG $0xc9348d4e               // lea r14, [rcx + 8*r9]
	QUAD $0x00000080248c8b48       // mov rcx, QWORD PTR [rsp + 176 - 48]
	LONG $0xc13c8d4c               // lea r15, [rcx + 8*rax]
	LONG $0xc6248d4c               // lea r12, [rsi + 8*rax]
	LONG $0xc22c8d4d               // lea r13, [r10 + 8*rax]
	LONG $0xc00c8d4d               // lea r9, [r8 + 8*rax]
	WORD $0xc031                   // xor eax, eax

LBB0_47:
	LONG $0xc9fdd162; WORD $0x2e10             // vmovupd zmm5 {k1} {z}, ZMMWORD PTR [r14]
	QUAD $0x00c554b858d5d262                   // vfmadd231pd zmm2, zmm5, QWORD PTR [r13 + 8*rax]{1to8}
	LONG $0x58d5d262; WORD $0x24b8; BYTE $0xc1 // vfmadd231pd zmm4, zmm5, QWORD PTR [r9 + 8*rax]{1to8}
	LONG $0x58d5d262; WORD $0x1cb8; BYTE $0xc4 // vfmadd231pd zmm3, zmm5, QWORD PTR [r12 + 8*rax]{1to8}
	LONG $0x58d5d262; WORD $0x0cb8; BYTE $0xc7 // vfmadd231pd zmm1, zmm5, QWORD PTR [r15 + 8*rax]{1to8}
	WORD $0xff48; BYTE $0xc0                   // inc rax
	WORD $0x0149; BYTE $0xfe                   // add r14, rdi
	WORD $0x3948; BYTE $0xc3                   // cmp rbx, rax
	JNE  LBB0_47
	JMP  LBB0_48

LBB_exit:
	VZEROUPPER
	MOVQ 176(SP), SP
	RET

DATA LCDATA6<>+0x000(SB)/8, $0x0706050403020100
GLOBL LCDATA6<>(SB), 8, $8

TEXT ·dotsAVX512(SB), $176-24

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	LEAQ LCDATA6<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 112(SP)

	WORD $0x8b48; BYTE $0x06     // mov rax, QWORD PTR [rsi]
	LONG $0x184e8b48             // mov rcx, QWORD PTR [rsi + 24]
	LONG $0x206e8b4c             // mov r13, QWORD PTR [rsi + 32]
	LONG $0x28768b48             // mov rsi, QWORD PTR [rsi + 40]
	WORD $0x8b4c; BYTE $0x02     // mov r8, QWORD PTR [rdx]
	LONG $0x28528b48             // mov rdx, QWORD PTR [rdx + 40]
	LONG $0x20fd8349             // cmp r13, 32
	LONG $0x24448948; BYTE $0x38 // mov QWORD PTR [rsp + 112 - 56], rax
	LONG $0x2444894c; BYTE $0x40 // mov QWORD PTR [rsp + 112 - 48], r8
	JGE  LBB1_8
	WORD $0x3145; BYTE $0xc0     // xor r8d, r8d

LBB1_2:
	WORD $0x394d; BYTE $0xe8                   // cmp r8, r13
	JGE  LBB1_16
	LONG $0x24448b48; BYTE $0x38               // mov rax, QWORD PTR [rsp + 112 - 56]
	LONG $0xc00c8d4e                           // lea r9, [rax + 8*r8]
	LONG $0x03e6c148                           // shl rsi, 3
	LONG $0x24448b48; BYTE $0x40               // mov rax, QWORD PTR [rsp + 112 - 48]
	LONG $0xc0148d4e                           // lea r10, [rax + 8*r8]
	LONG $0x03e2c148                           // shl rdx, 3
	LONG $0x487df262; WORD $0x4522; BYTE $0x00 // vpmovsxbq zmm0, QWORD PTR [rbp+0]

LBB1_4:
	WORD $0x894d; BYTE $0xeb       // mov r11, r13
	WORD $0x294d; BYTE $0xc3       // sub r11, r8
	WORD $0x8548; BYTE $0xc9       // test rcx, rcx
	JLE  LBB1_5
	LONG $0x48fdd262; WORD $0xcb7c // vpbroadcastq zmm1, r11
	LONG $0xdb57e1c5               // vxorpd xmm3, xmm3, xmm3
	WORD $0x894c; BYTE $0xd0       // mov rax, r10
	WORD $0x894c; BYTE $0xcb       // mov rbx, r9
	WORD $0x8949; BYTE $0xce       // mov r14, rcx

LBB1_18:
	LONG $0x08fb8349               // cmp r11, 8
	JL   LBB1_20
	LONG $0x48fdf162; WORD $0x1310 // vmovupd zmm2, ZMMWORD PTR [rbx]
	LONG $0x48fdf162; WORD $0x2010 // vmovupd zmm4, ZMMWORD PTR [rax]

LBB1_21:
	LONG $0x48ddf262; WORD $0xd3a8 // vfmadd213pd zmm2, zmm4, zmm3
	WORD $0x0148; BYTE $0xf3       // add rbx, rsi
	WORD $0x0148; BYTE $0xd0       // add rax, rdx
	LONG $0x48fdf162; WORD $0xda28 // vmovapd zmm3, zmm2
	WORD $0xff49; BYTE $0xce       // dec r14
	JNE  LBB1_18
	JMP  LBB1_6

LBB1_20:
	LONG $0x48f5f262; WORD $0xc837 // vpcmpgtq k1, zmm1, zmm0
	LONG $0xc9fdf162; WORD $0x1310 // vmovupd zmm2 {k1} {z}, ZMMWORD PTR [rbx]
	LONG $0xc9fdf162; WORD $0x2010 // vmovupd zmm4 {k1} {z}, ZMMWORD PTR [rax]
	JMP  LBB1_21

LBB1_5:
	LONG $0xd257e9c5 // vxorpd xmm2, xmm2, xmm2

LBB1_6:
	LONG $0xc7048d4a               // lea rax, [rdi + 8*r8]
	LONG $0x08fb8349               // cmp r11, 8
	JL   LBB1_14
	LONG $0x48fdf162; WORD $0x1011 // vmovupd ZMMWORD PTR [rax], zmm2

LBB1_15:
	LONG $0x08c08349         // add r8, 8
	LONG $0x40c18349         // add r9, 64
	LONG $0x40c28349         // add r10, 64
	WORD $0x394d; BYTE $0xe8 // cmp r8, r13
	JL   LBB1_4
	JMP  LBB1_16

LBB1_14:
	LONG $0x48fdd262; WORD $0xcb7c // vpbroadcastq zmm1, r11
	LONG $0x48f5f262; WORD $0xc837 // vpcmpgtq k1, zmm1, zmm0
	LONG $0x49fdf162; WORD $0x1011 // vmovupd ZMMWORD PTR [rax] {k1}, zmm2
	JMP  LBB1_15

LBB1_16:
	JMP LBB_exit

LBB1_8:
	LONG $0xc0888d4d; WORD $0x0000; BYTE $0x00 // lea r9, [r8 + 192]
	QUAD $0x00000000d51c8d48                   // lea rbx, [8*rdx]
	LONG $0xc0b08d4c; WORD $0x0000; BYTE $0x00 // lea r14, [rax + 192]
	QUAD $0x00000000f53c8d4c                   // lea r15, [8*rsi]
	LONG $0x000020b8; BYTE $0x00               // mov eax, 32
	WORD $0x3145; BYTE $0xe4                   // xor r12d, r12d
	JMP  LBB1_9

LBB1_10:
	LONG $0xc957f1c5 // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5 // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5 // vxorpd xmm3, xmm3, xmm3

LBB1_11:
	LONG $0x48fdb162; WORD $0x1c11; BYTE $0xe7 // vmovupd ZMMWORD PTR [rdi + 8*r12], zmm3
	QUAD $0x01e7541148fdb162                   // vmovupd ZMMWORD PTR [rdi + 8*r12 + 64], zmm2
	QUAD $0x02e74c1148fdb162                   // vmovupd ZMMWORD PTR [rdi + 8*r12 + 128], zmm1
	QUAD $0x03e7441148fdb162                   // vmovupd ZMMWORD PTR [rdi + 8*r12 + 192], zmm0
	LONG $0x20408d49                           // lea rax, [r8 + 32]
	LONG $0x00c18149; WORD $0x0001; BYTE $0x00 // add r9, 256
	LONG $0x00c68149; WORD $0x0001; BYTE $0x00 // add r14, 256
	WORD $0x894d; BYTE $0xc4                   // mov r12, r8
	WORD $0x894d; BYTE $0xd5                   // mov r13, r10
	WORD $0x394c; BYTE $0xd0                   // cmp rax, r10
	JG   LBB1_2

LBB1_9:
	WORD $0x894d; BYTE $0xea // mov r10, r13
	WORD $0x8949; BYTE $0xc0 // mov r8, rax
	LONG $0xc057f9c5         // vxorpd xmm0, xmm0, xmm0
	WORD $0x8548; BYTE $0xc9 // test rcx, rcx
	JLE  LBB1_10
	WORD $0x894d; BYTE $0xf5 // mov r13, r14
	WORD $0x894d; BYTE $0xcb // mov r11, r9
	WORD $0x8948; BYTE $0xc8 // mov rax, rcx
	LONG $0xc957f1c5         // vxorpd xmm1, xmm1, xmm1
	LONG $0xd257e9c5         // vxorpd xmm2, xmm2, xmm2
	LONG $0xdb57e1c5         // vxorpd xmm3, xmm3, xmm3

LBB1_13:
	LONG $0x48fdd162; WORD $0x6510; BYTE $0xfd // vmovupd zmm4, ZMMWORD PTR [r13 - 192]
	LONG $0x48fdd162; WORD $0x6d10; BYTE $0xfe // vmovupd zmm5, ZMMWORD PTR [r13 - 128]
	LONG $0x48fdd162; WORD $0x7510; BYTE $0xff // vmovupd zmm6, ZMMWORD PTR [r13 - 64]
	LONG $0x48fdd162; WORD $0x7d10; BYTE $0x00 // vmovupd zmm7, ZMMWORD PTR [r13]
	LONG $0x48ddd262; WORD $0x5bb8; BYTE $0xfd // vfmadd231pd zmm3, zmm4, ZMMWORD PTR [r11 - 192]
	LONG $0x48d5d262; WORD $0x53b8; BYTE $0xfe // vfmadd231pd zmm2, zmm5, ZMMWORD PTR [r11 - 128]
	LONG $0x48cdd262; WORD $0x4bb8; BYTE $0xff // vfmadd231pd zmm1, zmm6, ZMMWORD PTR [r11 - 64]
	LONG $0x48c5d262; WORD $0x03b8             // vfmadd231pd zmm0, zmm7, ZMMWORD PTR [r11]
	WORD $0x0149; BYTE $0xdb                   // add r11, rbx
	WORD $0x014d; BYTE $0xfd                   // add r13, r15
	WORD $0xff48; BYTE $0xc8                   // dec rax
	JNE  LBB1_13
	JMP  LBB1_11

LBB_exit:
	VZEROUPPER
	MOVQ 112(SP), SP
	RET

DATA LCDATA7<>+0x000(SB)/8, $0x0706050403020100
GLOBL LCDATA7<>(SB), 8, $8

TEXT ·combineAVX512(SB), $112-32

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	LEAQ LCDATA7<>(SB), BP

	LONG $0x18478b48                           // mov rax, QWORD PTR [rdi + 24]
	WORD $0x8548; BYTE $0xc0                   // test rax, rax
	JLE  LBB2_11
	LONG $0x20478b4c                           // mov r8, QWORD PTR [rdi + 32]
	LONG $0x284f8b4c                           // mov r9, QWORD PTR [rdi + 40]
	LONG $0x28528b4c                           // mov r10, QWORD PTR [rdx + 40]
	WORD $0x8b48; BYTE $0x12                   // mov rdx, QWORD PTR [rdx]
	WORD $0x8b48; BYTE $0x3f                   // mov rdi, QWORD PTR [rdi]
	LONG $0x03e1c149                           // shl r9, 3
	LONG $0x03e2c149                           // shl r10, 3
	WORD $0x3145; BYTE $0xdb                   // xor r11d, r11d
	LONG $0x487df262; WORD $0x4522; BYTE $0x00 // vpmovsxbq zmm0, QWORD PTR [rbp+0]
	JMP  LBB2_2

LBB2_9:
	LONG $0x48fdd262; WORD $0xcc7c             // vpbroadcastq zmm1, r12
	LONG $0x48f5f262; WORD $0xc837             // vpcmpgtq k1, zmm1, zmm0
	LONG $0xc9fdd162; WORD $0x0f10             // vmovupd zmm1 {k1} {z}, ZMMWORD PTR [r15]
	LONG $0xc9fdf162; WORD $0x1410; BYTE $0xda // vmovupd zmm2 {k1} {z}, ZMMWORD PTR [rdx + 8*rbx]
	LONG $0xc9fdf162; WORD $0x1c10; BYTE $0xde // vmovupd zmm3 {k1} {z}, ZMMWORD PTR [rsi + 8*rbx]
	LONG $0xc9fdd162; WORD $0x2610             // vmovupd zmm4 {k1} {z}, ZMMWORD PTR [r14]
	LONG $0x48e5f162; WORD $0xdc59             // vmulpd zmm3, zmm3, zmm4
	LONG $0x48f5f262; WORD $0xdab8             // vfmadd231pd zmm3, zmm1, zmm2
	LONG $0x49fdd162; WORD $0x1e11             // vmovupd ZMMWORD PTR [r14] {k1}, zmm3

LBB2_10:
	WORD $0xff49; BYTE $0xc3 // inc r11
	WORD $0x014c; BYTE $0xcf // add rdi, r9
	WORD $0x014c; BYTE $0xd2 // add rdx, r10
	WORD $0x3949; BYTE $0xc3 // cmp r11, rax
	JE   LBB2_11

LBB2_2:
	LONG $0x08f88349 // cmp r8, 8
	JGE  LBB2_4
	WORD $0xdb31     // xor ebx, ebx
	JMP  LBB2_6

LBB2_4:
	WORD $0x3145; BYTE $0xf6 // xor r14d, r14d

LBB2_5:
	LONG $0x48fdb162; WORD $0x0c10; BYTE $0xf6 // vmovupd zmm1, ZMMWORD PTR [rsi + 8*r14]
	LONG $0x48f5b162; WORD $0x0c59; BYTE $0xf7 // vmulpd zmm1, zmm1, ZMMWORD PTR [rdi + 8*r14]
	LONG $0x48fdb162; WORD $0x1410; BYTE $0xf1 // vmovupd zmm2, ZMMWORD PTR [rcx + 8*r14]
	LONG $0x48edb262; WORD $0x0cb8; BYTE $0xf2 // vfmadd231pd zmm1, zmm2, ZMMWORD PTR [rdx + 8*r14]
	LONG $0x48fdb162; WORD $0x0c11; BYTE $0xf7 // vmovupd ZMMWORD PTR [rdi + 8*r14], zmm1
	LONG $0x085e8d49                           // lea rbx, [r14 + 8]
	LONG $0x10c68349                           // add r14, 16
	WORD $0x394d; BYTE $0xc6                   // cmp r14, r8
	WORD $0x8949; BYTE $0xde                   // mov r14, rbx
	JLE  LBB2_5

LBB2_6:
	WORD $0x894d; BYTE $0xc4                   // mov r12, r8
	WORD $0x2949; BYTE $0xdc                   // sub r12, rbx
	JLE  LBB2_10
	LONG $0xdf348d4c                           // lea r14, [rdi + 8*rbx]
	LONG $0xd93c8d4c                           // lea r15, [rcx + 8*rbx]
	LONG $0x08fc8349                           // cmp r12, 8
	JB   LBB2_9
	LONG $0x48fdf162; WORD $0x0c10; BYTE $0xde // vmovupd zmm1, ZMMWORD PTR [rsi + 8*rbx]
	LONG $0x48f5d162; WORD $0x0e59             // vmulpd zmm1, zmm1, ZMMWORD PTR [r14]
	LONG $0x48fdd162; WORD $0x1710             // vmovupd zmm2, ZMMWORD PTR [r15]
	LONG $0x48edf262; WORD $0x0cb8; BYTE $0xda // vfmadd231pd zmm1, zmm2, ZMMWORD PTR [rdx + 8*rbx]
	LONG $0x48fdd162; WORD $0x0e11             // vmovupd ZMMWORD PTR [r14], zmm1
	JMP  LBB2_10

LBB2_11:
LBB_exit:
	VZEROUPPER
	RET

DATA LCDATA8<>+0x000(SB)/8, $0x0706050403020100
GLOBL LCDATA8<>(SB), 8, $8

TEXT ·leapAVX512(SB), $176-48

	MOVQ a0+0(FP), DI
	MOVQ a1+8(FP), SI
	MOVQ a2+16(FP), DX
	MOVQ a3+24(FP), CX
	MOVQ a4+32(FP), R8
	MOVQ a5+40(FP), R9
	LEAQ LCDATA8<>(SB), BP

	MOVQ SP, AX
	ADDQ $56, SP
	ANDQ $-64, SP
	MOVQ AX, 112(SP)

	LONG $0x185f8b4c                           // mov r11, QWORD PTR [rdi + 24]
	WORD $0x854d; BYTE $0xdb                   // test r11, r11
	JLE  LBB3_12
	LONG $0x20578b4c                           // mov r10, QWORD PTR [rdi + 32]
	LONG $0x285f8b48                           // mov rbx, QWORD PTR [rdi + 40]
	LONG $0x286e8b4c                           // mov r13, QWORD PTR [rsi + 40]
	LONG $0x28428b48                           // mov rax, QWORD PTR [rdx + 40]
	WORD $0x8b48; BYTE $0x12                   // mov rdx, QWORD PTR [rdx]
	WORD $0x8b48; BYTE $0x36                   // mov rsi, QWORD PTR [rsi]
	WORD $0x8b48; BYTE $0x3f                   // mov rdi, QWORD PTR [rdi]
	LONG $0x03e3c148                           // shl rbx, 3
	LONG $0x03e5c149                           // shl r13, 3
	LONG $0x03e0c148                           // shl rax, 3
	LONG $0x24448948; BYTE $0x20               // mov QWORD PTR [rsp + 112 - 80], rax
	WORD $0x3145; BYTE $0xff                   // xor r15d, r15d
	LONG $0x487df262; WORD $0x4522; BYTE $0x00 // vpmovsxbq zmm0, QWORD PTR [rbp+0]
	LONG $0x245c894c; BYTE $0x30               // mov QWORD PTR [rsp + 112 - 64], r11
	LONG $0x245c8948; BYTE $0x38               // mov QWORD PTR [rsp + 112 - 56], rbx
	LONG $0x246c894c; BYTE $0x40               // mov QWORD PTR [rsp + 112 - 48], r13
	JMP  LBB3_2

LBB3_9:
	LONG $0x48fdd262; WORD $0xce7c             // vpbroadcastq zmm1, r14
	LONG $0x48f5f262; WORD $0xc837             // vpcmpgtq k1, zmm1, zmm0
	LONG $0xc9fdd162; WORD $0x4d10; BYTE $0x00 // vmovupd zmm1 {k1} {z}, ZMMWORD PTR [r13]
	LONG $0xc9fdd162; WORD $0x1410; BYTE $0x24 // vmovupd zmm2 {k1} {z}, ZMMWORD PTR [r12]
	LONG $0xc9fdf162; WORD $0x1810             // vmovupd zmm3 {k1} {z}, ZMMWORD PTR [rax]
	LONG $0xc9fdf162; WORD $0x2310             // vmovupd zmm4 {k1} {z}, ZMMWORD PTR [rbx]
	LONG $0xc9fdd162; WORD $0x2b10             // vmovupd zmm5 {k1} {z}, ZMMWORD PTR [r11]
	LONG $0x48f5f162; WORD $0xed58             // vaddpd zmm5, zmm1, zmm5
	LONG $0x24448b48; BYTE $0x28               // mov rax, QWORD PTR [rsp + 112 - 72]
	LONG $0xc9fdf162; WORD $0x3010             // vmovupd zmm6 {k1} {z}, ZMMWORD PTR [rax]
	LONG $0x48ddf262; WORD $0xf5b8             // vfmadd231pd zmm6, zmm4, zmm5
	LONG $0x48f5f162; WORD $0xe259             // vmulpd zmm4, zmm1, zmm2
	LONG $0x48e5f262; WORD $0xe6b8             // vfmadd231pd zmm4, zmm3, zmm6
	LONG $0x49fdd162; WORD $0x6511; BYTE $0x00 // vmovupd ZMMWORD PTR [r13] {k1}, zmm4
	LONG $0x48edf162; WORD $0xd659             // vmulpd zmm2, zmm2, zmm6
	LONG $0x48e5f262; WORD $0xd1bc             // vfnmadd231pd zmm2, zmm3, zmm1
	LONG $0x49fdf162; WORD $0x1011             // vmovupd ZMMWORD PTR [rax] {k1}, zmm2

LBB3_10:
	LONG $0x245c8b4c; BYTE $0x30 // mov r11, QWORD PTR [rsp + 112 - 64]
	LONG $0x245c8b48; BYTE $0x38 // mov rbx, QWORD PTR [rsp + 112 - 56]
	LONG $0x246c8b4c; BYTE $0x40 // mov r13, QWORD PTR [rsp + 112 - 48]

LBB3_11:
	WORD $0xff49; BYTE $0xc7     // inc r15
	WORD $0x0148; BYTE $0xdf     // add rdi, rbx
	WORD $0x014c; BYTE $0xee     // add rsi, r13
	LONG $0x24540348; BYTE $0x20 // add rdx, QWORD PTR [rsp + 112 - 80]
	WORD $0x394d; BYTE $0xdf     // cmp r15, r11
	JE   LBB3_12

LBB3_2:
	LONG $0x08fa8349 // cmp r10, 8
	JGE  LBB3_4
	WORD $0xc031     // xor eax, eax
	JMP  LBB3_6

LBB3_4:
	WORD $0x3145; BYTE $0xe4 // xor r12d, r12d

LBB3_5:
	LONG $0x48fdb162; WORD $0x0c10; BYTE $0xe7 // vmovupd zmm1, ZMMWORD PTR [rdi + 8*r12]
	LONG $0x48fd9162; WORD $0x1410; BYTE $0xe0 // vmovupd zmm2, ZMMWORD PTR [r8 + 8*r12]
	LONG $0x48fd9162; WORD $0x1c10; BYTE $0xe1 // vmovupd zmm3, ZMMWORD PTR [r9 + 8*r12]
	LONG $0x48fdb162; WORD $0x2410; BYTE $0xe1 // vmovupd zmm4, ZMMWORD PTR [rcx + 8*r12]
	LONG $0x48f5b162; WORD $0x2c58; BYTE $0xe2 // vaddpd zmm5, zmm1, ZMMWORD PTR [rdx + 8*r12]
	LONG $0x48ddb262; WORD $0x2ca8; BYTE $0xe6 // vfmadd213pd zmm5, zmm4, ZMMWORD PTR [rsi + 8*r12]
	LONG $0x48f5f162; WORD $0xe259             // vmulpd zmm4, zmm1, zmm2
	LONG $0x48e5f262; WORD $0xe5b8             // vfmadd231pd zmm4, zmm3, zmm5
	LONG $0x48fdb162; WORD $0x2411; BYTE $0xe7 // vmovupd ZMMWORD PTR [rdi + 8*r12], zmm4
	LONG $0x48edf162; WORD $0xd559             // vmulpd zmm2, zmm2, zmm5
	LONG $0x48e5f262; WORD $0xd1bc             // vfnmadd231pd zmm2, zmm3, zmm1
	LONG $0x48fdb162; WORD $0x1411; BYTE $0xe6 // vmovupd ZMMWORD PTR [rsi + 8*r12], zmm2
	LONG $0x24448d49; BYTE $0x08               // lea rax, [r12 + 8]
	LONG $0x10c48349                           // add r12, 16
	WORD $0x394d; BYTE $0xd4                   // cmp r12, r10
	WORD $0x8949; BYTE $0xc4                   // mov r12, rax
	JLE  LBB3_5

LBB3_6:
	WORD $0x894d; BYTE $0xd6                   // mov r14, r10
	WORD $0x2949; BYTE $0xc6                   // sub r14, rax
	JLE  LBB3_11
	LONG $0xc72c8d4c                           // lea r13, [rdi + 8*rax]
	LONG $0xc61c8d4c                           // lea r11, [rsi + 8*rax]
	LONG $0x245c894c; BYTE $0x28               // mov QWORD PTR [rsp + 112 - 72], r11
	LONG $0xc21c8d4c                           // lea r11, [rdx + 8*rax]
	LONG $0xc11c8d48                           // lea rbx, [rcx + 8*rax]
	LONG $0xc0248d4d                           // lea r12, [r8 + 8*rax]
	LONG $0xc1048d49                           // lea rax, [r9 + 8*rax]
	LONG $0x08fe8349                           // cmp r14, 8
	JL   LBB3_9
	LONG $0x48fdd162; WORD $0x4d10; BYTE $0x00 // vmovupd zmm1, ZMMWORD PTR [r13]
	LONG $0x48fdd162; WORD $0x1410; BYTE $0x24 // vmovupd zmm2, ZMMWORD PTR [r12]
	LONG $0x48fdf162; WORD $0x1810             // vmovupd zmm3, ZMMWORD PTR [rax]
	LONG $0x48fdf162; WORD $0x2310             // vmovupd zmm4, ZMMWORD PTR [rbx]
	LONG $0x48f5d162; WORD $0x2b58             // vaddpd zmm5, zmm1, ZMMWORD PTR [r11]
	LONG $0x24448b48; BYTE $0x28               // mov rax, QWORD PTR [rsp + 112 - 72]
	LONG $0x48ddf262; WORD $0x28a8             // vfmadd213pd zmm5, zmm4, ZMMWORD PTR [rax]
	LONG $0x48f5f162; WORD $0xe259             // vmulpd zmm4, zmm1, zmm2
	LONG $0x48e5f262; WORD $0xe5b8             // vfmadd231pd zmm4, zmm3, zmm5
	LONG $0x48fdd162; WORD $0x6511; BYTE $0x00 // vmovupd ZMMWORD PTR [r13], zmm4
	LONG $0x48edf162; WORD $0xd559             // vmulpd zmm2, zmm2, zmm5
	LONG $0x48e5f262; WORD $0xd1bc             // vfnmadd231pd zmm2, zmm3, zmm1
	LONG $0x48fdf162; WORD $0x1011             // vmovupd ZMMWORD PTR [rax], zmm2
	JMP  LBB3_10

LBB3_12:
LBB_exit:
	VZEROUPPER
	MOVQ 112(SP), SP
	RET
