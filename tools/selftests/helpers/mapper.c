// SPDX-License-Identifier: GPL-2.0-only
/*
 * mapper BUS OPTION...: a scripted user of "lcdseg map". It reads the questions,
 * looks at the simulated glass, and prints the dialogue.
 * mapper --as UID GID COMMAND...: runs a command as a user who is not root.
 */

#include <grp.h>

#include "../harness/wiring.h"

static const char * const parts[] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "point", "colon",
};

/* What a person sees: elements that are not wired to anything show nothing. */
struct sight {
	const char *rows;
	unsigned int things;
	const struct wired_digit *digit;
	const struct wired_icon *icon;
};

static struct wiring wiring;

static struct sight look(const char *bus)
{
	struct sight sight = { .rows = get(text("/sys/kernel/debug/lcdseg-sim/%s/glass", bus)) };
	unsigned int i;

	for (i = 0; i < wiring.nr_digits; i++) {
		if (shape_of(sight.rows, &wiring.digits[i])) {
			sight.digit = &wiring.digits[i];
			sight.things++;
		}
	}
	for (i = 0; i < wiring.nr_icons; i++) {
		if (is_lit(sight.rows, wiring.icons[i].element)) {
			sight.icon = &wiring.icons[i];
			sight.things++;
		}
	}

	return sight;
}

static const char *name_element(const struct sight *sight)
{
	unsigned int part;

	CHECK(sight->things <= 1);
	if (!sight->digit)
		return sight->icon ? text("icon %s", sight->icon->name) : "none";

	part = __builtin_ctz(shape_of(sight->rows, sight->digit));
	return text("%u/%u %s", sight->digit->line, sight->digit->index,
		    part == 6 && sight->digit->segments == 7 ? "g" : parts[part]);
}

static const char *judge_guess(const struct sight *sight, const char *question)
{
	const struct wired_digit *digit = sight->digit;
	unsigned int line, index, segments, shape;

	if (sscanf(question, "Is digit %u/%u lit with all %u", &line, &index, &segments) != 3)
		fail("the guess names no digit");
	shape = ((1 << segments) - 1) | !strstr(question, "without") << POINT;

	if (!sight->things)
		return "none";
	if (sight->things > 1 || !digit || digit->segments != segments ||
	    shape_of(sight->rows, digit) != shape)
		return "no";

	return digit->line == line && digit->index == index ? "yes" :
	       text("%u/%u", digit->line, digit->index);
}

static const char *judge_shapes(const struct sight *sight, const char *digits, const char *names)
{
	const char *wrong = "", *list = strdup(text("%.*s ", (int)strcspn(names, "\n"), names));
	unsigned int line, index, part, shape = strstr(list, " g ") ? 1 << 6 : 0;
	int used;

	for (part = 0; part < ARRAY_SIZE(parts); part++)
		if (strstr(list, text(" %s ", parts[part])))
			shape |= 1 << part;

	for (; sscanf(digits, " %u/%u%n", &line, &index, &used) == 2; digits += used) {
		const struct wired_digit *digit = wiring_digit(&wiring, line, index);
		unsigned int seen = shape_of(sight->rows, digit);

		/* A point that is dark may be one that the wizard found by itself. */
		if ((seen | (shape & 1 << POINT)) != shape)
			wrong = text("%s %u/%u", wrong, line, index);
	}

	return *wrong ? wrong : "yes";
}

static const char *respond(const char *bus, const char *question)
{
	struct sight sight = look(bus);

	if (strstr(question, "Not taken"))
		fail("an answer was refused");
	if (strstr(question, "What is it?"))
		return name_element(&sight);
	if (strstr(question, "Is anything lit?"))
		return sight.things ? "yes" : "no";
	if (strstr(question, "Is digit"))
		return judge_guess(&sight, strstr(question, "Is digit"));

	CHECK(strstr(question, "Digits:") && strstr(question, "Shape:"));
	return judge_shapes(&sight, strstr(question, "Digits:") + 7, strstr(question, "Shape:"));
}

static int converse(const char *bus, char **command)
{
	int to[2], from[2], asked = 0;
	char question[8192];
	size_t len = 0;
	ssize_t more;
	pid_t child;

	CHECK(!pipe2(to, O_CLOEXEC) && !pipe2(from, O_CLOEXEC));
	child = spawn();
	if (!child) {
		dup2(to[0], STDIN_FILENO);
		dup2(from[1], STDOUT_FILENO);
		execvp(command[0], command);
		exit(EXIT_FAILURE);
	}
	close(from[1]);

	while ((more = read(from[0], question + len, sizeof(question) - 1 - len)) > 0) {
		const char *reply;

		fwrite(question + len, 1, more, stdout);
		len += more;
		question[len] = '\0';
		if (len < 3 || strcmp(question + len - 3, "\n> "))
			continue;

		CHECK(asked++ < 1000);
		reply = respond(bus, question);
		puts(reply);
		dprintf(to[1], "%s\n", reply);
		len = 0;
	}

	return join(child);
}

int main(int argc, char **argv)
{
	const char *bus = argv[1];

	CHECK(argc > 1);
	if (!strcmp(bus, "--as")) {
		CHECK(argc > 4 && !setgroups(0, NULL));
		CHECK(!setgid(atoi(argv[3])) && !setuid(atoi(argv[2])));
		return execvp(argv[4], argv + 4);
	}

	wiring_read(&wiring, bus);
	argv[0] = "lcdseg";
	argv[1] = "map";

	return converse(bus, argv);
}
