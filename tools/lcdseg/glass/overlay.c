// SPDX-License-Identifier: GPL-2.0-only
/* Writes overlay source. What users have typed is checked before it gets there. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "../util.h"
#include "overlay.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define MAX_NAME 32

static bool is_name(const char *text, const char *allowed)
{
	size_t len = strlen(text);

	return len && len <= MAX_NAME && strspn(text, allowed) == len;
}

static const char *this_board(void)
{
	char ids[256];
	ssize_t len = read_file("/sys/firmware/devicetree/base", "compatible", ids, sizeof(ids));

	if (len > 0 && memmem(ids, len, "raspberrypi,", strlen("raspberrypi,")))
		return "pi";
	if (len > 0 && memmem(ids, len, "ti,am335x-bone", strlen("ti,am335x-bone")))
		return "beaglebone";

	die(EXIT_USAGE, "cannot tell which board this is; give --board pi or --board beaglebone");
}

void overlay_init(struct overlay *overlay, const char *board, const char *bus, const char *name)
{
	char *c;

	board = board ?: this_board();
	overlay->pi = !strcasecmp(board, "pi");
	if (!overlay->pi && strcasecmp(board, "beaglebone"))
		die(EXIT_USAGE, "--board takes pi or beaglebone, not '%s'", board);

	overlay->bus = bus ?: overlay->pi ? "i2c_arm" : "i2c2";
	if (!is_name(overlay->bus, LETTERS "0123456789_") || isdigit((unsigned char)*overlay->bus))
		die(EXIT_USAGE, "--bus takes a devicetree label such as i2c1, not '%s'", bus);
	if (!is_name(name, LETTERS "0123456789_-") || *name == '-')
		die(EXIT_USAGE, "--name takes up to %d letters, digits, - and _, not '%s'",
		    MAX_NAME, name);

	if (overlay->pi) {
		overlay->name = format("lcdseg-%s", name);
	} else {
		overlay->name = format("BB-%s-LCDSEG-%s", overlay->bus, name);
		for (c = overlay->name; *c; c++)
			*c = toupper((unsigned char)*c);
	}

	overlay->path = format("%s.dtso", overlay->name);
	if (!access(overlay->path, F_OK))
		die(EXIT_FAILURE, "%s exists; remove it, or use another --name", overlay->path);
}

static void put_elements(FILE *out, const char *name, const int *elements, unsigned int count)
{
	unsigned int i;

	if (elements[0] == NO_ELEMENT)
		return;

	fprintf(out, "\t\t\t\t%s = ", name);
	for (i = 0; i < count; i++)
		fprintf(out, "%s<%d %d>", !i ? "" : i == 7 ? ",\n\t\t\t\t\t   " : ", ",
			COLUMN(elements[i]), BACKPLANE(elements[i]));
	fputs(";\n", out);
}

static void put_glass(FILE *out, const struct glass *glass)
{
	unsigned int i;

	fputs("\n\t\tdigits {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	for (i = 0; i < glass->nr_digits; i++) {
		const struct digit *digit = &glass->digits[i];

		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", i, i);
		if (digit->line)
			fprintf(out, "\t\t\t\tline = <%u>;\n", digit->line);
		put_elements(out, "segments", digit->element, digit->segments);
		put_elements(out, "decimal-point", &digit->element[PART_POINT], 1);
		put_elements(out, "colon", &digit->element[PART_COLON], 1);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);

	if (!glass->nr_icons)
		return;

	fputs("\n\t\tleds {\n\t\t\t#address-cells = <2>;\n\t\t\t#size-cells = <0>;\n", out);
	for (i = 0; i < glass->nr_icons; i++) {
		const struct icon *icon = &glass->icons[i];

		fprintf(out, "\n\t\t\tled@%x,%x {\n", COLUMN(icon->element),
			BACKPLANE(icon->element));
		put_elements(out, "reg", &icon->element, 1);
		fprintf(out, "\t\t\t\tfunction = \"%s\";\n\t\t\t};\n", icon->name);
	}
	fputs("\t\t};\n", out);
}

/* Copies a property of one or two cells, or a flag. Returns whether it is there. */
static bool copy_property(FILE *out, const struct display *display, const char *name)
{
	uint32_t cells[2];
	int i, count = node_cells(display->node, name, cells, 2);

	if (count < 0)
		return false;

	fprintf(out, "\t\t%s", name);
	for (i = 0; i < count; i++)
		fprintf(out, "%s<0x%x>", i ? ", " : " = ", cells[i]);
	fputs(";\n", out);

	return true;
}

/* The chips are as they are described now, and the settings as they are set now. */
static void put_display(FILE *out, const struct display *display)
{
	char *device = display_device(display);
	unsigned long address = strtoul(strrchr(device, '-') + 1, NULL, 16);
	struct value value;

	fprintf(out, "\n\tdisplay@%lx {\n\t\tcompatible = \"nxp,%s\";\n",
		address, display_get(display, "chip", &value));
	if (!copy_property(out, display, "reg"))
		fprintf(out, "\t\treg = <0x%lx>;\n", address);
	copy_property(out, display, "nxp,subaddress-mask");

	fprintf(out, "\t\tnxp,backplanes = <%u>;\n", display->backplanes);
	fprintf(out, "\t\tnxp,bias = <%c>;\n", display_get(display, "bias", &value)[2]);
	if (display_try_get(display, "frame_rate", &value))
		fprintf(out, "\t\tnxp,frame-frequency-hz = <%s>;\n", value.text);
	copy_property(out, display, "nxp,no-ack");
	copy_property(out, display, "retain-state-shutdown");
	free(device);
}

static void put_commands(FILE *out, const struct overlay *overlay, const char *prefix)
{
	const char *name = overlay->name, *dir = "/lib/firmware";

	if (overlay->pi)
		dir = access("/boot/firmware", F_OK) && !access("/boot/overlays", F_OK) ?
		      "/boot/overlays" : "/boot/firmware/overlays";

	fprintf(out, "%s    dtc -@ -I dts -O dtb -o %s.dtbo %s\n", prefix, name, overlay->path);
	fprintf(out, "%s    sudo cp %s.dtbo %s/\n", prefix, name, dir);
	fprintf(out, "%s Put this line in %s, in place of the display's old one, and reboot:\n",
		prefix, overlay->pi ? "config.txt" : "/boot/uEnv.txt");
	if (overlay->pi)
		fprintf(out, "%s    dtoverlay=%s\n", prefix, name);
	else
		fprintf(out, "%s    uboot_overlay_addr4=%s/%s.dtbo\n", prefix, dir, name);
}

void overlay_write(const struct overlay *overlay, const struct display *display,
		   const struct glass *glass)
{
	static const char * const links[] = { "vdd-supply", "vlcd-supply", "clocks" };
	FILE *out = fopen(overlay->path, "wx");
	uint32_t cell;
	size_t i;

	if (!out)
		die(EXIT_FAILURE, "cannot write %s: %s", overlay->path, strerror(errno));

	fputs("/*\n * To install this overlay:\n", out);
	put_commands(out, overlay, " *");
	fputs(" */\n\n/dts-v1/;\n/plugin/;\n\n", out);
	if (overlay->pi)
		fputs("/ {\n\tcompatible = \"brcm,bcm2835\";\n};\n\n", out);
	fprintf(out, "&%s {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n",
		overlay->bus);
	put_display(out, display);
	put_glass(out, glass);
	fputs("\t};\n};\n", out);
	if (ferror(out) || fclose(out))
		die(EXIT_FAILURE, "cannot write %s: %s", overlay->path, strerror(errno));

	printf("\nWrote %s, with %u digits and %u icons. To install it:\n",
	       overlay->path, glass->nr_digits, glass->nr_icons);
	put_commands(stdout, overlay, "");

	for (i = 0; i < ARRAY_SIZE(links); i++)
		if (node_cells(display->node, links[i], &cell, 1) >= 0)
			note("copy %s from your old overlay into the new one", links[i]);
}
