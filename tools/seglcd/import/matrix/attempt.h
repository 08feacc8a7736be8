/* SPDX-License-Identifier: GPL-2.0-only */
/* The layouts that pin tables have, and the steps that they share. */
#ifndef SEGLCD_IMPORT_ATTEMPT_H
#define SEGLCD_IMPORT_ATTEMPT_H

#include "import/limits.h"
#include "import/matrix/matrix.h"

#define STROKE_SCORE 100

/* One attempt to read one grid as one shape */
struct attempt {
	const struct grid *grid;
	struct matrix matrix;	/* gets its pins from the columns at the end */
	struct column columns[LIST_MAX + 1];	/* and then one without a place */
	struct column *by_number[LIST_MAX + 1];
	int count;
	int first_com;		/* the number of the first COM: 0 or 1 */
	bool *used;		/* by the fields' ids */
	int parts_end;		/* the last row that the finished parts of the table use */
	bool lost_empty_cells;
	bool pins_run_across;	/* down the columns of the grid, and not along its rows */

	const char *error;	/* with its hints, if it failed */
	bool is_weak;		/* it succeeded, but another grid may do better */
	bool is_adrift;		/* the error may come from splitting the text wrongly */
	bool is_final;		/* another grid could only hide the error */
};

/* Each is written for one orientation, and is also tried on the transposed grid. */
struct shape {
	int (*score)(const struct grid *grid);	/* how much it would read; 0 for nothing */
	int (*read)(struct attempt *attempt);
};

extern const struct shape shape_rows, shape_list, shape_triples;

/* attempt.c */

void attempt_use(struct attempt *attempt, const struct field *field);
bool attempt_has_used(const struct attempt *attempt, const struct field *field);
void attempt_guess(struct attempt *attempt, enum guess_kind kind, const struct field *field,
		   int number);
/* Takes the labels by their numbers, 0 to COM_NUMBER_MAX. */
int attempt_set_coms(struct attempt *attempt, const struct field *const *labels);
void attempt_add_com_pin(struct attempt *attempt, int com, const struct field *heading);
int attempt_add_column(struct attempt *attempt, const struct column *column);
int attempt_check_aligned(struct attempt *attempt, const struct field *field);

/* These return -1. */
int refuse_com(const struct field *label);
int attempt_suggest_number(struct attempt *attempt, const struct field *heading);
int attempt_suggest_rows(struct attempt *attempt, const struct field *second);

/* Whether one of its cells has any of the flags */
bool column_has(const struct column *column, unsigned int flags);

/* How sure it is that these fields are elements */
int span_evidence(struct span span);
/* Whether @row is more likely than @other to hold the glass's pins */
bool span_counts_better(struct span row, struct span other);
/* Whether --cell has emptied the label of this row of numbers, to have it ignored */
bool span_is_dismissed(struct span row);

/* com-labels.c: returns a grid with labels such as COM1, if the table has them in another form. */
const struct grid *grid_label_coms(const struct grid *grid);

/* rewrite.c: --cell edits places and labels in the grid, and names in the finished matrix. */
const struct grid *rewrite_grid(const struct grid *grid, const struct request *request);
int rewrite_matrix(struct matrix *matrix, const struct request *request);

/* leftovers.c: reports what the attempt has not used. */
int leftovers_check(struct attempt *attempt);

#endif
