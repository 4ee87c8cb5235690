// QProcess starts its child with clone(CLONE_VM). ThreadSanitizer takes every clone() for a fork, and has the
// child forget all other threads, here in the parent's own memory. So under it, a child gets a copy.

#include <QtGlobal>

#if __has_feature(thread_sanitizer)

#include <cstdarg>
#include <sched.h>

extern "C" int __interceptor_clone(int (*start)(void*), void* stack, int flags, void* argument, int* parent,
                                   void* storage, int* child);

extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    va_list rest;
    va_start(rest, argument);
    int* parent = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(start, stack, flags & ~CLONE_VM, argument, parent, nullptr, nullptr);
}

#endif
