// SPDX-License-Identifier: GPL-2.0-only
/* Finds the pin table in a document: tries each grid, in both orientations, with each shape. */
#include "import/matrix/attempt.h"
#include "text/encoding.h"

static const struct shape *const shapes[] = { &shape_rows, &shape_list, &shape_triples };

struct candidate {
	const struct grid *grid;
	const struct shape *shape;
	int score;
};

struct contest {
	const struct document *document;
	struct candidate *candidates;	/* the most reliable grid first */
	int count, best;
	struct attempt *winner;		/* if it is weak, the contest goes on */
	struct attempt *loser;		/* the one whose error is reported */
	const struct candidate *tried;	/* the first that was */
	enum columns weakest;		/* that may still be tried */
};

static struct attempt *attempt_run(const struct candidate *candidate)
{
	const struct grid *grid = candidate->grid;
	struct attempt *attempt = pool_alloc(sizeof(*attempt));

	attempt->grid = grid;
	attempt->used = pool_alloc(grid->count * sizeof(bool));
	if (grid->quote_row)
		diag_error(&(struct field){ .row = grid->quote_row, .column = grid->quote_column },
			   "the quote is never closed");
	if (grid->quote_row || candidate->shape->read(attempt))
		attempt->error = diag_take();
	return attempt;
}

static bool may_try(const struct contest *contest, const struct candidate *candidate)
{
	const struct candidate *tried = contest->tried;
	int score = candidate->score, best = contest->best;

	/* With hardly a stroke, more words are no sign of a better grid. */
	if (best < 2 * STROKE_SCORE ? score <= 1 && score < best : 5 * score < 4 * best)
		return false;
	if (candidate->grid->columns > contest->weakest ||
	    (contest->document->sheet && score < best))
		return false;
	return !tried || tried->shape == candidate->shape || score > tried->score;
}

/* Returns whether the contest is over. */
static bool try_candidate(struct contest *contest, const struct candidate *candidate)
{
	const struct grid *grid = candidate->grid;
	const struct attempt *loser = contest->loser;
	struct attempt *attempt = attempt_run(candidate);

	if (!attempt->error && (!attempt->is_weak || !contest->winner))
		contest->winner = attempt;
	if (attempt->error &&
	    (!loser || (loser->is_adrift && (!attempt->is_adrift || grid->columns == BY_ORDER))))
		contest->loser = attempt;

	/* A grid that knows its empty cells never gives way to one that would lose them. */
	contest->tried = contest->tried ?: candidate;
	if (grid->columns == BY_SEPARATOR && contest->weakest)
		contest->weakest = grid->is_exact ? BY_SEPARATOR : BY_POSITION;
	return attempt->error ? attempt->is_final && grid->columns != BY_POSITION :
				!attempt->is_weak;
}

static void add_candidates(struct contest *contest, const struct grid *grid)
{
	for (size_t i = 0; i < 2 * ARRAY_SIZE(shapes); i++) {
		struct candidate *candidate = PUSH(contest->candidates, contest->count);

		candidate->grid = i % 2 ? grid->across : grid;
		candidate->shape = shapes[i / 2];
		candidate->score = candidate->shape->score(candidate->grid);
		if (candidate->score > contest->best)
			contest->best = candidate->score;
	}
}

/* Some PDF viewers copy a table with each cell on a line of its own. */
static int check_single_cells(const struct document *document)
{
	const struct grid *grid = &document->grids[document->grid_count - 1];
	struct span all = grid_all(grid);
	const struct field *first = NULL;
	int alone = 0;

	for (int i = 0; i < document->grid_count; i++)
		if (document->grids[i].count > 3 * grid->count / 2)
			return 0;
	for (const struct field *field = all.first; field < all.end; field++) {
		if (is(field, F_STROKE) && field->column == 1 && field->ends_row) {
			first = first ?: field;
			alone++;
		}
	}
	/* One COM above its elements is static glass. */
	if (alone < 5 || 2 * alone <= span_count(all, F_STROKE) ||
	    (span_count(all, F_ANY_COM) == 1 && is(all.first, F_ANY_COM)))
		return 0;
	diag_error(AT_ROW(first->row), "most strokes are alone on their line, not in rows");
	return diag_hint("from a PDF file, copy the output of pdftotext -layout");
}

static int explain_failure(struct contest *contest)
{
	const struct document *document = contest->document;
	const struct field *stroke = NULL;
	int last_row = 0, strokes = 0;

	for (const struct grid *grid = document->grids;
	     grid < document->grids + document->grid_count; grid++) {
		if (grid->excess) {
			diag_error(AT_ROW(grid->excess_row), "more than %s", grid->excess);
			return diag_hint("copy the pin table to a file of its own");
		}
		if (span_count(grid_all(grid), F_STROKE) > strokes) {
			strokes = span_count(grid_all(grid), F_STROKE);
			stroke = span_find(grid_all(grid), F_SUSPECT) ?:
				 span_find(grid_all(grid), F_STROKE);
		}
		if (grid->count && grid->fields[grid->count - 1].row > last_row)
			last_row = grid->fields[grid->count - 1].row;
	}
	/* An attempt that explains few strokes has misread the file, so its error is void. */
	if (contest->loser &&
	    (2 * contest->best >= strokes * STROKE_SCORE || contest->loser->grid->quote_row)) {
		diag_put(contest->loser->error);
		if (contest->loser->grid->columns != BY_SEPARATOR)
			diag_hint("the columns were guessed from spaces; use commas instead");
		return -1;
	}
	if (!last_row)
		return diag_error(AT_ROW(0), "%s", document->selection->last_row ?
				  "the selected rows are empty" : "the file is empty");
	if (stroke)
		diag_error(stroke,
			   "cannot find the rows and columns of a pin table from \"%.30s\" on",
			   stroke->text);
	else
		diag_error(AT_ROW(last_row), "reached the last row without finding a pin table");
	diag_hint("a table needs a row or column for each COM, labelled COM1, COM2, ...");
	return diag_hint("a list needs one pin on each line: its number, a comma, its name");
}

/* Pins in no order are more likely those of a host. One at the end may be a numbered note. */
static void check_order(struct attempt *attempt)
{
	const struct column *pins = attempt->columns, *low = pins, *high = pins, *stray = NULL;
	int turns = 0;

	for (const struct column *pin = pins; pin->place; pin++) {
		bool is_turn = pin >= pins + 2 && (pin->number > pin[-1].number) !=
						  (pin[-1].number > pin[-2].number);

		low = pin->number < low->number ? pin : low;
		high = pin->number > high->number ? pin : high;
		turns += is_turn;
		if (column_has(pin, F_HAS_STROKE))
			stray = NULL;
		else if (is_turn && turns == 1 && column_has(pin, F_SOMETHING))
			stray = pin;
	}
	if (stray)
		attempt_guess(attempt, GUESS_STRAY_PIN, stray->place, 0);
	if (turns >= 2 && !low->alias && !low->seg &&
	    high->number - low->number >= 2 * (attempt->count + attempt->matrix.com_count))
		attempt_guess(attempt, GUESS_SCATTERED, low->place, 0);
}

static int compare_pins(const void *first, const void *second)
{
	const struct column *a = first, *b = second;

	return a->number - b->number;
}

static struct matrix finish(struct attempt *attempt, const struct document *document)
{
	const struct column *first = attempt->columns;
	const struct grid *grid = attempt->grid;
	struct matrix *matrix = &attempt->matrix;

	check_order(attempt);
	for (int i = 0; i < document->comment_count; i++)
		attempt_guess(attempt, GUESS_IGNORED, &document->comments[i], 0);
	matrix->document = document;
	matrix->grid = grid;
	matrix->numbering = !first->heading ? NUMBERED_BY_ORDER :
			    first->heading == first->alias && !is(first->heading, F_DIGITS) ?
			    NUMBERED_BY_ALIAS : NUMBERED_BY_PIN;
	matrix->is_map = matrix->has_outputs && !first->heading && !matrix->ignored &&
			 !attempt->first_com && !grid->transposed && grid->is_exact;
	matrix->pins = attempt->columns;
	matrix->pin_count = attempt->count;
	qsort(matrix->pins, matrix->pin_count, sizeof(*matrix->pins), compare_pins);
	return *matrix;
}

static int check_code_page(const struct matrix *matrix)
{
	for (int i = 0; i < matrix->pin_count * PANEL_COMS_MAX; i++) {
		const struct field *cell =
			matrix->pins[i / PANEL_COMS_MAX].cells[i % PANEL_COMS_MAX];

		if (!matrix->document->encoding_is_guess || !cell || cell->printed ||
		    text_looks_western(cell->text))
			continue;
		diag_error(cell,
			   "the file is not UTF-8, and \"%.40s\" does not look like %s text",
			   cell->text, matrix->document->encoding);
		return diag_hint("save it as UTF-8, or name its code page with --encoding");
	}
	return 0;
}

int matrix_find(struct matrix *matrix, const struct document *document,
		const struct request *request)
{
	struct contest contest = { .document = document, .weakest = BY_ORDER };

	if (check_single_cells(document))
		return -1;
	for (int i = 0; i < document->grid_count; i++)
		if (!document->grids[i].excess)
			add_candidates(&contest,
				       grid_label_coms(rewrite_grid(&document->grids[i], request)));
	for (int i = 0; i < contest.count && contest.best; i++)
		if (may_try(&contest, &contest.candidates[i]) &&
		    try_candidate(&contest, &contest.candidates[i]))
			break;
	if (!contest.winner)
		return explain_failure(&contest);
	*matrix = finish(contest.winner, document);
	return rewrite_matrix(matrix, request) ?: check_code_page(matrix);
}
