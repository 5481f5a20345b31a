libbinstep_a_SOURCES += \
	src/session/advice.c src/session/advice.h src/session/study_audit.c src/session/study_audit.h \
	src/session/automatic.c src/session/automatic.h src/session/cache.c src/session/cache.h \
	src/session/decision.c src/session/decision.h src/session/doubts.c src/session/doubts.h \
	src/session/edits.c src/session/edits.h src/session/file.h src/session/file_read.c \
	src/session/file_write.c src/session/finished.c src/session/finished.h \
	src/session/forecast.c src/session/forecast.h src/session/groups.c src/session/groups.h \
	src/session/history.c src/session/history.h src/session/inputs.c src/session/inputs.h \
	src/session/save_state.c src/session/save_state.h src/session/measurements.c \
	src/session/measurements.h src/session/import_mutations.c src/session/import_mutations.h \
	src/session/patch.c src/session/patch.h src/session/pending.c src/session/pending.h \
	src/session/pins.c src/session/pins.h src/session/recent.c src/session/recent.h \
	src/session/records.c src/session/records.h src/session/recovery.c src/session/recovery.h \
	src/session/reference.c src/session/reference.h src/session/results.c src/session/results.h \
	src/session/find_node.c src/session/find_node.h src/session/session.c src/session/session.h \
	src/session/settings.c src/session/settings.h src/session/solution.c src/session/solution.h \
	src/session/study.c src/session/study.h src/session/decisions/edge.c \
	src/session/decisions/fixed.c src/session/decisions/genes.c src/session/decisions/ignore.c \
	src/session/decisions/mark.c src/session/decisions/method.c src/session/decisions/mrna.c \
	src/session/decisions/new_edge.c src/session/decisions/record.c \
	src/session/decisions/rule.c src/session/decisions/variant.c
check_PROGRAMS += \
	tests/test_advice tests/test_groups tests/test_maboss tests/test_reopening \
	tests/test_session tests/test_threads
