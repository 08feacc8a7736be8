// SPDX-License-Identifier: GPL-2.0-only
/* Makes one mistake for each of the test kernel's checkers to find. */
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

/* Several objects, because a stale pointer on a stack can hide one. */
static void leak_memory(void)
{
	for (int i = 0; i < 10; i++) {
		void *lost = kzalloc(1234, GFP_KERNEL);

		OPTIMIZER_HIDE_VAR(lost);
	}
}

static void take_both(struct mutex *first, struct mutex *second)
{
	mutex_lock(first);
	mutex_lock(second);
	mutex_unlock(second);
	mutex_unlock(first);
}

static void invert_locks(void)
{
	static DEFINE_MUTEX(one);
	static DEFINE_MUTEX(other);

	take_both(&one, &other);
	take_both(&other, &one);
}

static void do_nothing(struct work_struct *work)
{
}

static void free_pending_work(void)
{
	struct delayed_work *work = kzalloc(sizeof(*work), GFP_KERNEL | __GFP_NOFAIL);

	INIT_DELAYED_WORK(work, do_nothing);
	schedule_delayed_work(work, HZ);
	kfree(work);
}

static void take_freed_lock(void)
{
	struct mutex *lock = kzalloc(sizeof(*lock), GFP_KERNEL | __GFP_NOFAIL);

	mutex_init(lock);
	kfree(lock);
	mutex_lock(lock);
	mutex_unlock(lock);
}

static int __init mistakes_init(void)
{
	leak_memory();
	/* Lockdep is first, because the other reports disable it. */
	invert_locks();
	free_pending_work();
	take_freed_lock();
	return 0;
}
module_init(mistakes_init);

MODULE_DESCRIPTION("Deliberate mistakes, to test the kernel's checkers");
MODULE_LICENSE("GPL");
