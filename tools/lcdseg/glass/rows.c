// SPDX-License-Identifier: GPL-2.0-only
/* Decodes a text file, and cuts it into rows and cells. */

#include <stdlib.h>
#include <string.h>

#include "rows.h"

void refuse(const char *path, unsigned int row, const char *cell, const char *cause)
{
	die(EXIT_FAILURE, "%s: row %u, cell '%.60s': %s", path, row, cell, cause);
}

/* Undoes what word processors make of plain text. Only messages ever show the rest. */
static void put_code(FILE *out, unsigned int code)
{
	if (code == 0xfeff || code == 0x200b || code == 0x1a)
		return;

	if (code == 0xa0 || (code >= 0x2000 && code <= 0x200a) || code == 0x202f || code == 0x3000)
		code = ' ';
	else if ((code >= 0x2010 && code <= 0x2015) || code == 0x2212)
		code = '-';
	else if (code >= 0x201c && code <= 0x201e)
		code = '"';
	else if (code == 0x85 || code == 0x2028)
		code = '\n';
	else if (code >= 0xd800 && code < 0xe000)
		code = 0xfffd;

	if (code < 0x80)
		fputc(code, out);
	else if (code < 0x800)
		fprintf(out, "%c%c", 0xc0 | code >> 6, 0x80 | (code & 0x3f));
	else
		fprintf(out, "%c%c%c", 0xe0 | code >> 12, 0x80 | (code >> 6 & 0x3f),
			0x80 | (code & 0x3f));
}

/* UTF-8 where it is well formed, and otherwise Windows-1252. */
static size_t take_code(const unsigned char *at, size_t room, unsigned int *code)
{
	static const unsigned int windows[0x20] = {
		[0x04] = 0x201e, [0x13] = 0x201c, [0x14] = 0x201d, [0x16] = 0x2013, [0x17] = 0x2014,
	};
	size_t i, len = utf8_len(at, room);

	*code = *at;
	if (!len) {
		if (*code >> 5 == 4)
			*code = windows[*code - 0x80] ?: 0xfffd;
		return 1;
	}

	*code &= 0x7f >> len;
	for (i = 1; i < len; i++)
		*code = *code << 6 | (at[i] & 0x3f);
	if (*code > 0xffff)
		*code = 0xfffd;

	return len;
}

/* iconv() is not used, since it needs modules that small systems leave out. */
static char *decode(const char *path, const unsigned char *bytes, size_t len)
{
	/* UTF-16 with no byte-order mark shows itself by the NUL in a first ASCII letter. */
	bool little = len >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !bytes[1]);
	bool big = len >= 2 && (!memcmp(bytes, "\xfe\xff", 2) || !bytes[0]);
	unsigned int code;
	size_t at = 0;
	char *text;
	FILE *out = open_text(&text, NULL);

	while (at < len) {
		if (!little && !big) {
			at += take_code(bytes + at, len - at, &code);
		} else {
			code = at + 1 < len ? bytes[at + big] | bytes[at + !big] << 8 : 0;
			at += 2;
		}
		if (!code)
			die(EXIT_FAILURE, "%s is not text; save a spreadsheet as CSV", path);
		put_code(out, code);
	}
	fclose(out);

	return text;
}

/* Such as #REF! and #N/A. */
static bool is_spreadsheet_error(const char *cell)
{
	size_t len = strspn(cell, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");

	return !strncmp(cell, "#N/A", 4) || (len > 3 && (cell[len] == '!' || cell[len] == '?'));
}

/* A # is no comment in "PIN #", nor at the start of a later cell, as in #1. */
static void drop_comment(char *line)
{
	char *at;

	for (at = strchr(line, '#'); at; at = strchr(at + 1, '#')) {
		bool first = at == line + strspn(line, " \t,;\"");

		if ((at[1] && strchr("\t,;\"", at[1])) || is_spreadsheet_error(at))
			continue;
		if (first || at[-1] == ' ' || (at[1] == ' ' && strchr("\t,;\"", at[-1]))) {
			*at = '\0';
			return;
		}
	}
}

/* Leaves out comments, and rows that have nothing in them. */
void rows_read(struct rows *rows, const char *path, const char *bytes, size_t len)
{
	char *rest = decode(path, (const unsigned char *)bytes, len);
	unsigned int number = 0;

	*rows = (struct rows){ };
	while (rest) {
		char *at = rest + strcspn(rest, "\r\n");
		bool both = at[0] == '\r' && at[1] == '\n';
		char *line = strsep(&rest, "\r\n");

		if (both)
			rest++;
		number++;

		drop_comment(line);
		if (!line[strspn(line, " \t\f,;\"")])
			continue;

		rows->row = grow(rows->row, rows->count, sizeof(*rows->row));
		rows->row[rows->count++] = (struct row){ path, number, line, NULL, 0, false };
	}
}

/* A tab counts as a spreadsheet saves it, one to a cell. Lined up by hand, it is a blank. */
char row_separator(const struct row *header)
{
	const char *first = header->line + strspn(header->line, "\t");
	const char *gap = strstr(first, "\t\t");

	if (strpbrk(first, ";,"))
		return strchr(first, ';') ? ';' : ',';
	if (!strchr(header->line, '\t') || strstr(first, "  ") || (gap && gap[strspn(gap, "\t")]))
		return ' ';

	return '\t';
}

static const char *take_cell(struct row *row, const char *at, const char *ends, size_t position)
{
	size_t len = 0;
	bool quoted;
	char *text;

	for (quoted = false; at[len] && (quoted || !strchr(ends, at[len])); len++)
		quoted ^= at[len] == '"';

	text = trim(format("%.*s", (int)len, at));
	if (strlen(text) > 1 && strchr("\"'", *text) && text[strlen(text) - 1] == *text) {
		text[strlen(text) - 1] = '\0';
		text = trim(text + 1);
	}

	row->cells = grow(row->cells, row->count, sizeof(*row->cells));
	row->cells[row->count++] = (struct cell){ text, position };

	return at + len;
}

/* Blanks part the cells of a row that lacks the separator. */
void row_split(struct row *row, char separator)
{
	const char *at = row->line, *counted = at;
	char ends[] = { separator, '\0', '\0' };
	size_t position = 0;

	row->loose = separator == ' ' || !strchr(at, separator);
	if (row->loose)
		memcpy(ends, " \t", 2);

	row->count = 0;
	do {
		if (row->loose)
			at += strspn(at, ends);
		if (row->loose && !*at)
			break;

		for (; counted < at; counted++)
			position = *counted == '\t' ? (position | 7) + 1 : position + 1;
		at = take_cell(row, at, ends, position);
	} while (*at++);
}
