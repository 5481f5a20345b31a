libbinstep_a_SOURCES += \
	src/cli/audit.c src/method/audit/audit.c src/method/audit/audit.h \
	src/method/audit/findings.h src/method/audit/inference.c \
	src/method/audit/inference.h \
	src/method/audit/edit_search.c src/method/audit/edit_search.h src/method/audit/cavity.c \
	src/method/audit/cavity.h src/method/audit/edit_score.c src/method/audit/edit_score.h \
	src/method/audit/cross_validation.c src/method/audit/cross_validation.h src/session/study_audit.c \
	src/session/study_audit.h
check_PROGRAMS += tests/test_audit
