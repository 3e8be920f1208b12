/** @file
 * Marks what the shared library exports. Everything else in it is hidden. */
#ifndef RSLIST_EXPORT_H
#define RSLIST_EXPORT_H

/** Stands before each exported declaration. */
#define RSLIST_API __attribute__((visibility("default")))

#endif
