"""Runs the `main` of a module, with its blocks in their order. usage: python jit.py FILE"""

import ctypes
import sys
from pathlib import Path

import llvmlite.binding as llvm

llvm.initialize_native_target()
llvm.initialize_native_asmprinter()
llvm.set_option("jit", "-disable-block-placement")
llvm.load_library_permanently("libstdc++.so.6")
data = Path(sys.argv[1]).read_bytes()
module = llvm.parse_bitcode(data) if data.startswith(b"BC") else llvm.parse_assembly(data.decode())
machine = llvm.Target.from_default_triple().create_target_machine(
    reloc="pic", codemodel="small", jit=True
)
engine = llvm.create_mcjit_compiler(module, machine)
engine.finalize_object()
main = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int, ctypes.c_void_p)
sys.exit(main(engine.get_function_address("main"))(1, (ctypes.c_char_p * 2)(b"program")))
