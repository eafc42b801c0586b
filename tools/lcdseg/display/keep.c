// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps glass files in /etc/lcdseg, and brings them back when udev says so. A file is
 * named BUS-ADDRESS.add or, for a display that the system makes, BUS-ADDRESS.load.
 * BUS is the 64-bit FNV-1a hash of the bus's identity. Users have stored such files.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../glass/file.h"
#include "../util.h"
#include "bus.h"
#include "keep.h"
#include "live.h"

#define KEPT	"/etc/lcdseg"
#define DRAFT	KEPT "/.draft"

/* @address is four hex digits, or a pattern. */
static char *kept_path(const char *bus, const char *address, const char *ending)
{
	const char *at = bus_identity(bus);
	unsigned long long hash = 0xcbf29ce484222325;

	if (!at)
		die(EXIT_FAILURE, "there is no bus %s", strrchr(bus, '/') + 1);
	for (; *at; at++)
		hash = (hash ^ (unsigned char)*at) * 0x100000001b3;

	return format(KEPT "/%016llx-%s.%s", hash, address, ending);
}

static char *device_path(const char *device, bool is_added)
{
	return kept_path(device_bus(device), strchr(device, '-') + 1, is_added ? "add" : "load");
}

static void drop_draft(void)
{
	unlink(DRAFT);
}

/* Does all that can fail, before the display changes. */
void keep_draft(struct draft *draft, const char *device, const struct glass *glass)
{
	const char *identity = bus_identity(device_bus(device));
	bool is_added = !device_has_node(device);
	FILE *file;

	*draft = (struct draft){ device_path(device, is_added), device_path(device, !is_added) };
	mkdir("/etc", 0755);
	mkdir(KEPT, 0755);
	atexit(drop_draft);

	file = fopen(DRAFT, "w");
	if (file) {
		fputs("# Kept for the bus ", file);
		put_text(identity, strlen(identity), false, file);
		fputc('\n', file);
		glass_print(file, glass);
	}
	if (!file || fflush(file) || ferror(file) || fsync(fileno(file)) || fclose(file))
		die(EXIT_FAILURE, "cannot write to " KEPT ": %s", strerror(errno));
}

void keep_commit(const struct draft *draft)
{
	if (rename(DRAFT, draft->path))
		die(EXIT_FAILURE, "cannot write %s: %s", draft->path, strerror(errno));
	unlink(draft->other);
}

static bool forget(const char *path)
{
	if (!unlink(path))
		return true;
	if (errno != ENOENT && !access(path, F_OK))
		die(EXIT_FAILURE, "cannot remove %s: %s", path, strerror(errno));

	return false;
}

/* Returns whether anything was kept. */
bool keep_forget(const char *device)
{
	return forget(device_path(device, true)) + forget(device_path(device, false));
}

static void load_kept(const struct display *display, struct glass *glass, const char *path)
{
	live_adopt(display, glass, path);
	live_load(display, glass);
}

/*
 * The display may be there already, but bare: after the module was loaded again, or if
 * a script has made it. One that has a glass has been given that on purpose.
 */
static void restore_added(unsigned int bus, const char *path)
{
	struct glass glass, present;
	struct display display;
	char *device;

	glass_open(&glass, path);
	if (!glass.setup.chip)
		die(EXIT_FAILURE, "%s names no chip", path);

	device = device_name(bus, glass.setup.address[0]);
	if (!device_exists(device)) {
		live_add(device, &glass);
		return;
	}

	display_open(&display, device);
	display_glass(&display, &present);
	if (!present.is_example || device_has_node(device))
		return;

	if (!setup_same_chips(&glass.setup, &present.setup)) {
		live_remove(device);
		live_add(device, &glass);
	} else if (glass.backplanes) {
		load_kept(&display, &glass, path);
	}
}

static void restore_bus(unsigned int bus)
{
	char *pattern = kept_path(device_bus(device_name(bus, 0)), "*", "add");
	glob_t files = { };
	bool failed = false;
	int status;
	size_t i;

	/* Each in a process of its own, so that one that fails does not stop the next. */
	glob(pattern, 0, NULL, &files);
	for (i = 0; i < files.gl_pathc; i++) {
		pid_t child = fork();

		if (!child) {
			restore_added(bus, files.gl_pathv[i]);
			exit(EXIT_SUCCESS);
		}
		failed |= child < 0 || waitpid(child, &status, 0) < 0 || status;
	}

	if (failed)
		exit(EXIT_FAILURE);
}

static void restore_display(const char *name)
{
	struct display display;
	struct glass glass;
	bool is_added;
	char *path;

	display_open(&display, name);
	is_added = !device_has_node(display.device);
	path = device_path(display.device, is_added);
	if (access(path, F_OK))
		return;

	if (is_added) {
		restore_added(strtoul(display.device, NULL, 10), path);
	} else {
		glass_open(&glass, path);
		load_kept(&display, &glass, path);
	}
}

/* @name is that of a bus, such as i2c-1, or of a display that has just appeared. */
void keep_restore(const char *name)
{
	const char *rest = name;
	unsigned int bus;

	if (take_word(&rest, "i2c-") && take_number(&rest, &bus) && !*rest)
		restore_bus(bus);
	else
		restore_display(name);
}
