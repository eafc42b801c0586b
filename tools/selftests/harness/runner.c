// SPDX-License-Identifier: GPL-2.0-only
/* Runs the tests whose names contain $ONLY. */

#include "rig.h"

static int isolated(void (*run)(void))
{
	pid_t child = spawn();

	if (!child) {
		seed(1);
		run();
		exit(EXIT_SUCCESS);
	}

	return join(child);
}

int main(void)
{
	const char *only = getenv("ONLY") ?: "";
	struct test *test;
	char name[128];

	setlinebuf(stdout);
	for (test = tests; test; test = test->next) {
		const char *file = strrchr(test->file, '/') + 1;
		int status;

		snprintf(name, sizeof(name), "%.*s.%s", (int)strlen(file) - 2, file, test->name);
		if (!strstr(name, only))
			continue;

		status = isolated(test->run);
		if (isolated(unplug_all))
			status = EXIT_FAILURE;

		if (status == SKIPPED)
			printf("ok - %s # SKIP %s\n", name, get("/tmp/skipped"));
		else
			printf("%s - %s\n", status ? "not ok" : "ok", name);
	}

	return EXIT_SUCCESS;
}
