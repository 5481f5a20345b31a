libbinstep_a_SOURCES += \
	src/method/audit/findings.h src/session/auditing.h
