// SPDX-License-Identifier: GPL-2.0-only
/* The device file. */

#include <sys/mman.h>
#include <sys/uio.h>

#include "../harness/model.h"

TEST(writes_and_reads_move_the_offset)
{
	uint8_t bytes[32];
	int fd;

	plug("pca85176");
	fd = open_frame(0);
	EQUAL(write(fd, "\x12", 1), 1);
	EQUAL(write(fd, "\x34", 1), 1);
	EQUAL(lseek(fd, 1, SEEK_CUR), 3);
	EQUAL(write(fd, "\x78", 1), 1);
	SAME(frame_hex(5), "12 34 00 78 00");

	EQUAL(lseek(fd, 1, SEEK_SET), 1);
	EQUAL(read(fd, bytes, sizeof(bytes)), 19);
	EQUAL(bytes[0], 0x34);
	EQUAL(read(fd, bytes, sizeof(bytes)), 0);
	EQUAL(lseek(fd, 0, SEEK_END), 20);
	set("mode", "1:3");
	EQUAL(lseek(fd, -1, SEEK_END), 13);
	EQUAL(ERRNO(lseek(fd, -1, SEEK_SET)), EINVAL);
	EQUAL(ERRNO(lseek(fd, 1, SEEK_END)), EINVAL);
}

TEST(a_write_across_the_end_is_short_and_the_next_has_no_space)
{
	int fd;

	plug("pca85176");
	set("mode", "1:3");
	fd = open_frame(0);
	EQUAL(lseek(fd, 12, SEEK_SET), 12);
	EQUAL(write(fd, "\xff\xff\xff", 3), 2);
	EQUAL(ERRNO(write(fd, "\xff", 1)), ENOSPC);
	EQUAL(write(fd, "", 0), 0);
	SAME(frame_hex(14), "00 00 00 00 00 00 00 00 00 00 00 00 ff e0");
}

TEST(opening_closing_and_repeating_send_nothing)
{
	static const char * const settings[] = {
		"mode", "bias", "blink", "blink_mode", "blink_mask", "bank", "input_bank", "enable",
		"packing", "frame_rate",
	};
	unsigned int i;
	int fd;

	plug("pca85132");
	fd = open_frame(0);
	write_hex(fd, 0, "12 34");
	sim_take("bytes");
	close(open_frame(O_TRUNC));
	write_hex(fd, 0, "12 34 00");
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		set(settings[i], attr(settings[i]));
	EQUAL(sim_count("bytes"), 0);
	SAME(frame_hex(2), "12 34");
}

TEST(huge_offsets_and_lengths_do_not_wrap)
{
	static const off_t offsets[] = {
		20, 1LL << 31, 1LL << 32, (1LL << 32) + 1, 1LL << 62, INT64_MAX - 1,
	};
	char *page = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	unsigned int i;
	int fd;

	plug("pca85176");
	fd = open_frame(0);
	memset(page, 0xff, 4096);
	for (i = 0; i < ARRAY_SIZE(offsets); i++) {
		context("offset %lld", (long long)offsets[i]);
		EQUAL(ERRNO(pwrite(fd, page, 1, offsets[i])), ENOSPC);
		EQUAL(pread(fd, page, 1, offsets[i]), 0);
		EQUAL(ERRNO(lseek(fd, offsets[i] + 1, SEEK_SET)), EINVAL);
	}
	EQUAL(ERRNO(pwrite(fd, page, 1, INT64_MIN)), EINVAL);
	CHECK(pwrite(fd, page, 2, INT64_MAX) < 0);
	EQUAL(ERRNO(lseek(fd, INT64_MAX, SEEK_END)), EINVAL);
	CHECK(!strchr(sim("ram"), '1'));

	/* The system call refuses some of these lengths. The others are short writes. */
	for (i = 12; i < 8 * sizeof(size_t); i++) {
		ssize_t done = pwrite(fd, page, (size_t)1 << i, 19);

		context("length 2^%u", i);
		CHECK(done == 1 || (i > 20 && (errno == EFAULT || errno == EINVAL)));
	}
	SAME(sim_corner("ram", 36, 4), "0011 0011 0011 0011");
}

TEST(a_bad_pointer_leaves_the_frame_as_it_was)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd;

	plug("pca85176");
	fd = open_frame(0);
	memset(pages, 0xff, 4096);
	EQUAL(munmap(pages + 4096, 4096), 0);
	EQUAL(ERRNO(write(fd, pages + 4096, 20)), EFAULT);
	EQUAL(ERRNO(write(fd, pages + 4090, 20)), EFAULT);
	EQUAL(ERRNO(read(fd, pages + 4096, 20)), EFAULT);
	EQUAL(lseek(fd, 0, SEEK_CUR), 0);
	SAME(frame_hex(6), "00 00 00 00 00 00");
}

TEST(several_openers_have_their_own_offsets_and_each_write_is_whole)
{
	uint8_t frame[80];
	pid_t children[3];
	int fd, i, round;

	plug("pca85132");
	for (i = 0; i < 3; i++) {
		children[i] = spawn();
		if (children[i])
			continue;

		fd = open_frame(i ? 0 : O_NONBLOCK);
		memset(frame, 1 + i, sizeof(frame));
		for (round = 0; round < 100; round++) {
			struct iovec halves[] = { { frame, 40 }, { frame, 40 } };

			EQUAL(lseek(fd, 0, SEEK_SET), 0);
			EQUAL(writev(fd, halves, 2), 80);
			EQUAL(pread(fd, frame, 80, 0), 80);
			EQUAL(memcmp(frame, frame + 1, 79), 0);
			memset(frame, 1 + i, sizeof(frame));
		}
		exit(fsync(fd));
	}

	for (i = 0; i < 3; i++)
		EQUAL(join(children[i]), 0);
	SAME(sim_corner("ram", 0, 80), sim_corner("ram", 80, 80));
}

TEST(two_displays_on_one_bus_are_independent)
{
	plug("pair");
	EQUAL(put("/sys/bus/i2c/drivers_probe", client_at("39")), 0);
	EQUAL(put(DEVICE, "\xf0"), 0);
	EQUAL(put("/dev/lcdseg1", "\x0f"), 0);
	set("enable", "0");
	SAME(sim_corner("ram", 0, 2), "10 10 10 10");
	SAME(sim_corner("glass", 0, 2), "00 00 00 00");
	SAME(sim_corner("glass", 40, 2), "01 01 01 01");
}

static void write_a_thousand(struct model *model, int fd)
{
	uint8_t frame[20];
	int i;

	for (i = 0; i < 1000; i++) {
		random_bytes(frame, sizeof(frame));
		EQUAL(pwrite(fd, frame, sizeof(frame), 0), sizeof(frame));
	}
	model_store(model, 0, frame, sizeof(frame));
}

TEST(non_blocking_writes_never_wait_and_the_newest_wins)
{
	struct model model;
	int fd;

	plug("pca85176");
	model_init(&model);
	fd = open_frame(O_NONBLOCK);
	sim_take("messages");
	sim_set("stuck", 1);
	write_hex(fd, 0, "01");
	WAIT_FOR(sim_count("waiting"));
	write_a_thousand(&model, fd);
	EQUAL(sim_count("messages"), 0);

	sim_set("stuck", 0);
	WAIT_FOR(model_difference(&model, ALL_ROWS) < 0);
	EQUAL(sim_take("messages"), 2);
}

TEST(fsync_waits_for_a_slow_bus_and_reports_the_result)
{
	struct model model;
	int fd;

	plug("pca85176");
	model_init(&model);
	fd = open_frame(O_NONBLOCK);
	sim_take("messages");
	sim_set("bus_hz", 500);
	write_a_thousand(&model, fd);
	EQUAL(fsync(fd), 0);
	model_check(&model, ALL_ROWS);
	CHECK(sim_count("messages") < 50);

	sim_set("bus_hz", 0);
	sim_set("broken", 1);
	write_a_thousand(&model, fd);
	EQUAL(ERRNO(fsync(fd)), EIO);
	sim_set("broken", 0);
	EQUAL(fsync(fd), 0);
	model_check(&model, ALL_ROWS);
}
