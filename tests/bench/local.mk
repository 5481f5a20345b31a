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

EXTRA_PROGRAMS += tests/bench/median tests/bench/planted

accuracy: binstep$(EXEEXT) tests/libsupport.a tests/bench/median$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) $(srcdir)/tests/bench/accuracy.sh tests/bench/median$(EXEEXT)

audit-accuracy: binstep$(EXEEXT) tests/libsupport.a tests/bench/planted$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) $(srcdir)/tests/bench/audit.sh tests/bench/planted$(EXEEXT)

crossings: binstep$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) $(srcdir)/tests/bench/crossings.py $(MODELS)

EXTRA_DIST += tests/bench/accuracy.sh tests/bench/audit.sh tests/bench/crossings.py
.PHONY: accuracy audit-accuracy bench bench-programs crossings
