// SPDX-License-Identifier: GPL-2.0-only
/* The lcdseg command: its arguments. It uses the driver's public interface only. */

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "util.h"

static const char usage[] =
	"Usage: lcdseg [-d DISPLAY] COMMAND\n"
	"\n"
	"  list [--json]                  name the displays\n"
	"  info [--json]                  print a display's settings and glass\n"
	"  text [--line N] TEXT...        show text\n"
	"  clear                          turn every element off\n"
	"  set [--line N] ITEM...         turn elements on\n"
	"  set NAME=VALUE                 change a setting, such as mode=1:3\n"
	"  unset [--line N] ITEM...       turn elements off\n"
	"  blink [--rate RATE] [--line N] [ITEM...]\n"
	"                                 blink those elements, or all: fast, medium, slow\n"
	"  blink off                      stop blinking\n"
	"  show [--grid] [--live] [--from FILE]\n"
	"                                 draw the glass, or the RAM, in the terminal\n"
	"  test [--step MS]               light everything, then one element at a time\n"
	"  map [--board pi|beaglebone] [--bus LABEL] [--name NAME]\n"
	"                                 find out how a glass is wired, and write its overlay\n"
	"\n"
	"An ITEM is COLUMN.BACKPLANE (12.3), a digit (d0), a part of one (d0.a, d0.point,\n"
	"d1.colon) or the name of an icon. Everything counts from 0. Put -- before text\n"
	"that looks like an option.\n"
	"\n"
	"  -d, --display DISPLAY          0, lcdseg0 or a path; not needed with one display\n"
	"  -h, --help\n"
	"  -V, --version\n";

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ "json", no_argument, NULL, 'j' },
	{ "line", required_argument, NULL, 'l' },
	{ "rate", required_argument, NULL, 'r' },
	{ "grid", no_argument, NULL, 'g' },
	{ "live", no_argument, NULL, 'w' },
	{ "from", required_argument, NULL, 'f' },
	{ "step", required_argument, NULL, 's' },
	{ "board", required_argument, NULL, 'b' },
	{ "bus", required_argument, NULL, 'u' },
	{ "name", required_argument, NULL, 'n' },
	{ }
};

enum arguments { NO_ARGS, ANY_ARGS, SOME_ARGS };

static const struct command {
	const char *name;
	void (*run)(const struct options *options);
	const char *options;
	enum arguments arguments;
} commands[] = {
	{ "list", list_command, "j", NO_ARGS },
	{ "info", info_command, "dj", NO_ARGS },
	{ "text", text_command, "dl", SOME_ARGS },
	{ "clear", clear_command, "d", NO_ARGS },
	{ "set", set_command, "dl", SOME_ARGS },
	{ "unset", unset_command, "dl", SOME_ARGS },
	{ "blink", blink_command, "dlr", ANY_ARGS },
	{ "show", show_command, "dgwf", NO_ARGS },
	{ "test", test_command, "ds", NO_ARGS },
	{ "map", map_command, "dbun", NO_ARGS },
};

static unsigned int number_option(const char *name)
{
	const char *rest = optarg;
	unsigned int number;

	if (!take_number(&rest, &number) || *rest)
		die(EXIT_USAGE, "--%s takes a whole number, not '%s'", name, optarg);

	return number;
}

static void take_option(struct options *options, int letter)
{
	switch (letter) {
	case 'h':
		fputs(usage, stdout);
		exit(EXIT_SUCCESS);
	case 'V':
		puts("lcdseg " VERSION);
		exit(EXIT_SUCCESS);
	case 'd':
		options->display = optarg;
		break;
	case 'j':
		options->json = true;
		break;
	case 'l':
		options->line = number_option("line");
		break;
	case 'r':
		options->rate = optarg;
		break;
	case 'g':
		options->grid = true;
		break;
	case 'w':
		options->live = true;
		break;
	case 'f':
		options->from = optarg;
		break;
	case 's':
		options->step_ms = number_option("step");
		break;
	case 'b':
		options->board = optarg;
		break;
	case 'u':
		options->bus = optarg;
		break;
	case 'n':
		options->name = optarg;
		break;
	}
}

/* A temperature below zero, or a row of dashes, is text and no option. */
static bool is_option(const char *arg)
{
	return arg[0] == '-' && arg[1] && !strchr("0123456789., ", arg[1]) &&
	       strncmp(arg, "---", 3);
}

/* Takes the options, and leaves the other words in options->args. */
static void parse(int argc, char **argv, struct options *options, bool *given)
{
	char **word = options->args = allocate(argc, sizeof(*argv));

	while (optind < argc) {
		const char *arg = argv[optind];
		int letter;

		if (!is_option(arg)) {
			*word++ = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, "+:d:hV", long_options, NULL);
		if (letter == -1)
			break;
		if (letter == ':')
			die(EXIT_USAGE, "%s needs a value; see 'lcdseg --help'", arg);
		if (letter == '?')
			die(EXIT_USAGE, "there is no option %s; see 'lcdseg --help'", arg);

		take_option(options, letter);
		given[letter] = true;
	}

	while (optind < argc)
		*word++ = argv[optind++];
}

static const struct command *find_command(const char *name)
{
	size_t i;

	if (!name)
		die(EXIT_USAGE, "no command was given; see 'lcdseg --help'");

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	die(EXIT_USAGE, "there is no command '%s'; see 'lcdseg --help'", name);
}

int main(int argc, char **argv)
{
	static struct options options = { .step_ms = 500 };
	const struct command *command;
	const struct option *option;
	bool given[128] = { };

	parse(argc, argv, &options, given);
	command = find_command(*options.args++);

	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			die(EXIT_USAGE, "%s takes no --%s; see 'lcdseg --help'",
			    command->name, option->name);
	if (command->arguments == NO_ARGS && *options.args)
		die(EXIT_USAGE, "%s takes no '%s'; see 'lcdseg --help'", command->name,
		    *options.args);
	if (command->arguments == SOME_ARGS && !*options.args)
		die(EXIT_USAGE, "%s needs an argument; see 'lcdseg --help'", command->name);

	command->run(&options);

	if (fflush(stdout) || ferror(stdout))
		die(EXIT_FAILURE, "cannot write the output: %s", strerror(errno));

	return EXIT_SUCCESS;
}
