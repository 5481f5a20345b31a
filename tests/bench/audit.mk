EXTRA_PROGRAMS += tests/bench/planted

audit-accuracy: binstep$(EXEEXT) tests/libsupport.a tests/bench/planted$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) $(srcdir)/tests/bench/audit.sh tests/bench/planted$(EXEEXT)

.PHONY: audit-accuracy
dist_noinst_SCRIPTS = tests/bench/audit.sh
