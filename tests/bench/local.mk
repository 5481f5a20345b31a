# Each benchmark is a program; "make bench" runs them all, and BENCHES="keys growth" some.
BENCHES = bench growth keys tables
bench_programs = tests/bench/bench tests/bench/growth tests/bench/keys tests/bench/tables
EXTRA_PROGRAMS += $(bench_programs)
timing = tests/bench/timing.c tests/bench/timing.h
tests_bench_bench_SOURCES = tests/bench/bench.c $(timing)
tests_bench_growth_SOURCES = tests/bench/growth.c $(timing)
tests_bench_keys_SOURCES = tests/bench/keys.c $(timing)
tests_bench_tables_SOURCES = tests/bench/tables.c

bench-programs: binstep$(EXEEXT) tests/libsupport.a
	@$(MAKE) $(AM_MAKEFLAGS) $(bench_programs)

bench: bench-programs
	@$(AM_TESTS_ENVIRONMENT) for name in $(BENCHES); do tests/bench/$$name || exit; done

.PHONY: bench-programs
