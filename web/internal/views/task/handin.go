package task

import (
	"errors"
	"strconv"
	"strings"

	"batchlab/core/link"
	"batchlab/web/internal/views/rule"
	"batchlab/web/internal/views/try"
)

const studentsView = "task"

// The keys of a student's link. A link's keys are in alphabetical order, so the task comes last,
// and a link that has lost its end cannot pass for a whole one.
const (
	taskKey    = "task"
	studentKey = "student"
	answersKey = "answers"
	// checkKey is in a link that is handed in. It shows a changed character, and is no guard against cheating.
	checkKey = "check"
)

// workKeys names the key that holds the work, for each kind of task.
var workKeys = map[Kind]string{Build: try.LinkKey, Predict: answersKey, Rule: rule.LinkKey}

// handIn is one student's work. It holds no mark.
type handIn struct {
	*Task
	student, work string
}

func (t *Task) link() link.Link {
	return link.Link{View: studentsView, Keys: link.Keys{taskKey: t.packed}}
}

func (t *Task) handIn(keys link.Keys) handIn {
	return handIn{t, keys[studentKey], keys[workKeys[t.Kind]]}
}

func (in handIn) check() string {
	const digits = 1 << 32
	return strconv.FormatUint(digest(in.text, in.student, in.work)%digits, 36)
}

func (in handIn) keys() link.Keys {
	return link.Keys{taskKey: in.packed, studentKey: in.student, workKeys[in.Kind]: in.work}
}

func (in handIn) link() link.Link {
	keys := in.keys()
	keys[checkKey] = in.check()
	return link.Link{View: studentsView, Keys: keys}
}

var errChanged = errors.New("this link is damaged: it has changed since it was copied")

// verify passes a link with no check, since a student may hand in the address bar.
func (in handIn) verify(keys link.Keys) error {
	if keys[checkKey] != "" && keys[checkKey] != in.check() {
		return errChanged
	}
	return nil
}

// answers reads the choices made for some questions: their indexes, with commas between.
func (in handIn) answers(questions int) ([]int, error) {
	var answers []int
	for text := range strings.FieldsFuncSeq(in.work, func(r rune) bool { return r == ',' }) {
		choice, err := strconv.Atoi(text)
		if err != nil || len(answers) == questions {
			return nil, errors.New("the answers in this link are damaged")
		}
		answers = append(answers, choice)
	}
	return answers, nil
}

// solveToPredict holds the solve whose steps are asked about. Its work limit ends it alike on every machine.
func (in handIn) solveToPredict(instance int) link.Link {
	return link.Link{Packed: link.Pack(in.instance(in.student, instance)), Method: in.Method,
		Keys: link.Keys{"workLimit": "2000"}}
}
