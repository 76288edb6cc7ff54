package player

// Exam is Predict for marks. Each question is answered once, and no step can be reached past the next one.
type Exam struct {
	Questions []AskedAt
	// Answers has the choice made for each question so far. Answered is called when it has grown.
	Answers  []int
	Answered func()
}

// AskedAt is the step at which a question is asked, and the index of its right choice.
type AskedAt struct{ Step, Answer int }

// Questions returns the first few that Predict would ask.
func (s *Solve) Questions(most int) []AskedAt {
	var questions []AskedAt
	replay := s.currentReplay()
	for step := 0; step < s.steps && len(questions) < most; step++ {
		if q := replay.Ask(step); q != nil {
			questions = append(questions, AskedAt{step, q.Answer})
		}
	}
	return questions
}

// Examine shows a solve at its next question. The exam has at least one, and no more answers than questions.
func (p *Player) Examine(solve *Solve, exam *Exam) {
	p.Show(solve)
	p.SetPredicting(true)
	p.exam = exam
	p.viewport.ForMarks = true
	p.jump(exam.reach())
}

func (e *Exam) over() bool { return len(e.Answers) == len(e.Questions) }

// reach is the last step that may be shown.
func (e *Exam) reach() int {
	if e.over() {
		return e.Questions[len(e.Questions)-1].Step + 1
	}
	return e.Questions[len(e.Answers)].Step
}

// stepsShown is the length of the slider. It takes in the step that the next question is about.
func (e *Exam) stepsShown() int {
	if e.over() {
		return e.reach()
	}
	return e.reach() + 1
}

func (e *Exam) advice() string {
	if e.over() {
		return "That was the last question on this instance."
	}
	return "Step on to the next question."
}
