libbinstep_a_SOURCES += \
	src/cli/audit.c src/method/audit/audit.c src/method/audit/audit.h \
	src/method/audit/findings.h src/method/audit/hearing.c \
	src/method/audit/hearing.h \
	src/method/audit/suggest.c src/method/audit/suggest.h src/method/audit/testimony.c \
	src/method/audit/testimony.h src/method/audit/trial.c src/method/audit/trial.h \
	src/method/audit/trust.c src/method/audit/trust.h src/session/auditing.c \
	src/session/auditing.h
check_PROGRAMS += tests/test_audit
