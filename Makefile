CCACHE := $(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)

.PHONY: wasm
wasm:
	test -f build/wasm/build.ninja || emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release $(CCACHE)
	ninja -j2 -C build/wasm
	node scripts/build-module.mjs
