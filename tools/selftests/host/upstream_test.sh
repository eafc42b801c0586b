# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The driver inside a kernel tree.

: "${top:?}" "${cache:?}" "${jobs:?}"

# Starting from the test kernel's objects saves building two more kernels.
copy_tree() {
	cp -al "$source/." .
	rm .key
	cp -a "$kernel/linux/.build" .builtin
	cp -a "$kernel/linux/.build" .module
}

open_tree() {
	source=$("$top/tools/machines/kernel" source)
	kernel=$("$top/tools/machines/kernel" uml)
	cached "$cache/upstream" "$(cat "$kernel/.key")" copy_tree
	cd "$cache/upstream" || exit
	exec 8>.in-use
	flock 8
	"$top/tools/packaging/upstream" .
}

# build DIRECTORY y|m TARGET
build() {
	if ! grep -q "^CONFIG_LCDSEG_KUNIT_TEST=$2" "$1/.config"; then
		printf 'CONFIG_LCDSEG=%s\nCONFIG_LCDSEG_KUNIT_TEST=%s\n' "$2" "$2" >>"$1/.config"
		# One build has loading at run time, and the other shows that it can be left out.
		[ "$2" = y ] || echo CONFIG_LCDSEG_LOAD=y >>"$1/.config"
		quietly make ARCH=um O="$1" olddefconfig
	fi
	# Even with nothing to do, kbuild takes ten seconds.
	if [ ! -e "$1/.built" ] || [ -n "$(find drivers/auxdisplay -newer "$1/.built")" ]; then
		output=$(make -s ARCH=um O="$1" -j"$jobs" "$3" 2>&1) || fail "$output"
		same warnings "" "$(echo "$output" | grep lcdseg)"
		touch "$1/.built"
	fi
}

kunit() {
	python3 tools/testing/kunit/kunit.py "$@" 2>&1
}

test_it_builds_in_and_passes_under_kunit_py() {
	open_tree
	quietly kunit config --build_dir=.alone --kunitconfig=drivers/auxdisplay/lcdseg/kunit
	build .builtin y all
	contains symbols lcdseg_driver_init "$(grep lcdseg_ .builtin/System.map)"
	output=$(kunit exec --build_dir=.builtin 'lcdseg_*') || fail "$output"
	same suites "$(cat "$top"/kunit/*.c | grep -c '^kunit_test_suite')" \
		"$(echo "$output" | grep -c '=== .PASSED. lcdseg_')"
}

test_it_builds_as_a_module() {
	open_tree
	build .module m modules
	dir=.module/drivers/auxdisplay/lcdseg
	contains aliases 'of:N*T*Cnxp,pca85176' "$(modinfo -F alias $dir/lcdseg.ko)"
	contains symbols load_store "$(nm $dir/lcdseg.ko)"
	same dependency lcdseg "$(modinfo -F depends $dir/kunit/lcdseg-kunit.ko)"
}

test_the_abi_files_are_well_formed_and_name_every_attribute() {
	open_tree
	abi=$(mktemp -d)
	cp Documentation/ABI/testing/*lcdseg "$abi"
	same "the kernel's check" "" "$(perl scripts/get_abi.pl validate --dir "$abi" 2>&1)"
	same attributes "$(grep -ohE '((LCDSEG_CHOICE|ATTR_[RW][OW])\(|\.name = ")[a-z0-9_]+' \
		"$top"/drivers/lcdseg/user/*.c | sed 's/.*[("]//' | grep -vx name | sort -u)" \
		"$(sed -n 's|^What:.*/sys/class/misc/.*/||p' "$abi"/* | sort -u)"
	rm -r "$abi"
}
