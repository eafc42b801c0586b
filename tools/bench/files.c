// SPDX-License-Identifier: GPL-2.0-only
/* The clock, and files that must work or the benchmark ends. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

double now_us(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1e6 + time.tv_nsec / 1e3;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);

	return fd;
}

void put_bytes(const char *path, const void *bytes, size_t len)
{
	int fd = must_open(path, O_WRONLY);

	if (write(fd, bytes, len) != (ssize_t)len)
		err(EXIT_FAILURE, "%s", path);
	close(fd);
}

void put(const char *path, const char *text)
{
	put_bytes(path, text, strlen(text));
}

const char *get(const char *path)
{
	static char text[4096];
	int fd = must_open(path, O_RDONLY);
	ssize_t len = read(fd, text, sizeof(text) - 1);

	if (len < 0)
		err(EXIT_FAILURE, "%s", path);
	close(fd);
	text[len] = '\0';

	return text;
}
