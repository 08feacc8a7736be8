// SPDX-License-Identifier: GPL-2.0-only
/* Prints the rate of the CPU's time-stamp counter, which a guest in virtual time cannot find. */
#include <stdio.h>
#include <time.h>
#include <unistd.h>
#include <x86intrin.h>

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC_RAW, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(void)
{
	double start = now_ms();
	unsigned long long ticks = __rdtsc();

	usleep(200000);
	ticks = __rdtsc() - ticks;
	printf("%.0f\n", ticks / (now_ms() - start));
	return 0;
}
