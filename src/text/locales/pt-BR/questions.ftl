ask-times = Perguntar quando dá

question-headline = { USER($organiserId) } pergunta a { USERS($guestIds) } quais horários servem para { TITLE($what) }.
question-days = 🗓️ Entre { TIME($from, style: "D") } e { TIME($to, style: "D") }, por { DURATION($minutes) }
question-one-day = 🗓️ Em { TIME($from, style: "D") }, por { DURATION($minutes) }
question-deadline = Defino o melhor horário quando todo mundo responder, ou em { TIME($deadline, style: "f") }.
question-headline-open = { USER($organiserId) } pergunta quais horários servem para { TITLE($what) }. Qualquer pessoa pode responder.
question-whole-days = 🗓️ { $length }, no período { $period }
question-deadline-open = Defino o melhor horário em { TIME($deadline, style: "f") }.
question-picks-secret = Ninguém vê o que você escolhe.
question-picks-seen = Quem organiza vê o que cada pessoa escolheu.
question-stuck = Nenhum horário serve para gente suficiente ainda, então quem organiza decide. Você ainda pode responder ou mudar sua resposta.
question-answered = Responderam
question-lapsed = Não achei horário para { TITLE($what) }.
question-closed = Esta pergunta foi encerrada.

pick-open = Escolher meus horários
pick-lead = Quais horários servem para { TITLE($what) }? Dura { $length }. Escolha todos os que servirem: eles são salvos na hora.
pick-menu = Horários que servem
pick-menu-if-need-be = Só se precisar
pick-none = Nenhum destes
pick-other-zone = -# Estes são horários de { $zone }: { $label } é { TIME($start, style: "f") } para você.
pick-saved =
    Salvo: { $count ->
        [0] nenhum destes serve para você.
        [one] { $count } horário serve para você.
       *[other] { $count } horários servem para você.
    } Dá para mudar aqui até o horário ser definido.
pick-saved-instead =
    Salvo: { $count ->
        [0] nenhum destes serve para você, então não vou propor nenhum.
        [one] { $count } outro horário serve para você, caso o plano mude.
       *[other] { $count } outros horários servem para você, caso o plano mude.
    }
pick-earlier-question = Aquele menu era antigo. Guardei o que você escolheu, mas agora os horários são estes: escolha entre eles também.
pick-settled =
    { TITLE($what) } ficou para { $when }. { $standing ->
        [going] Sua resposta é **Vou**.
        [maybe] Você respondeu talvez.
        [no] Anotei que você não vai. Toque em **Vou** se no fim puder ir.
        [queued] Você está na lista de espera, e eu aviso se uma vaga ficar para você.
       *[unanswered] Você pode ir?
    }
pick-count = Serve para { $count }
pick-done = Pronto
pick-same = Como da última vez
pick-same-none = Nenhuma das suas escolhas da última vez está disponível agora. Escolha no menu.
pick-show-all = Ver todos os horários
pick-busy-hidden = -# Horários ocultos porque você tem compromisso ou está fora: { $count }.
pick-nothing-yet = Você ainda não escolheu nada. Escolha os horários que servem ou toque em **Nenhum destes**.
pick-finished = Valeu. Eu aviso quando { TITLE($what) } ficar para um horário que você escolheu.

question-not-asked = A pergunta sobre { TITLE($what) } não incluía você. Quando houver horário, você pode pedir uma vaga.
question-not-asked-settled = Você não tem convite para { TITLE($what) }. Toque em **Vou** na mensagem do plano para pedir uma vaga.
question-asked = Perguntei a todo mundo quais horários servem.
question-asked-already = Já perguntei depois que esse botão apareceu. O plano está assim.
question-nobody-to-ask = Não sobrou ninguém para perguntar. `/plan` procura outro grupo.
question-no-times = As agendas e as respostas descartam todos os horários desses { $days } dias. `/plan` procura outro grupo ou outros dias.
question-settle-now = Definir agora
question-settled = Ficou para { $when }.
question-answers-changed = As respostas acabaram de mudar, então nada foi definido. Toque em **Gerenciar** para ver como está.
question-too-few = Nenhum horário serve para { $needed } pessoas em { TITLE($what) }. O melhor é { $when }, com { $people }.
question-none-fits = Até agora, nenhum horário para { TITLE($what) } serve para você e para algum convidado.
question-go-with-fewer = Seguir com { $people }
question-other-days = Propor outros dias
question-call-off = Cancelar o plano
question-no-answers = Ninguém respondeu ainda sobre { TITLE($what) }. A pergunta continua aberta.
question-needs-unmet = Nenhum horário para { TITLE($what) } serve para todas as pessoas necessárias. O melhor é { $when }, com { $people }.
question-would-lack = Seria sem { ALL($missing) }.
question-is-settled = Este plano já tem horário. **Gerenciar** mostra como ele está.
question-settle-lead = Qual vai ser o horário de { TITLE($what) }?
question-settle-on = Definir { $time }
best-time = • { $when }: serve para { $count }
best-time-reluctant = { USER($userId) } (se precisar)
best-time-needs-unmet = falta alguém necessário
go-ahead = Seguir em frente
go-ahead-lead = Nenhum horário para { TITLE($what) } serve para todo mundo, mas { $people } podem { $when }. Qualquer convidado pode definir esse horário em **Seguir em frente**.
go-ahead-not-now = Esse horário não serve mais para as pessoas necessárias, então nada foi definido. Você ainda pode mudar suas escolhas.
add-times = Adicionar horários
add-times-label = Mais horários
add-times-hint = Por exemplo, sexta 19h, sábado 15h ou semana que vem à noite
add-times-done = Adicionei { ALL($times) } e pedi para todo mundo dar uma olhada.
add-times-none-new = Não achei nenhum horário novo aí. Digite um exato, por exemplo `sexta 19h`.
add-times-too-many = Uma pergunta tem no máximo { $most } horários. Adicione menos ou espere alguns passarem.
deadline-button = Prazo
deadline-menu = Novo prazo
deadline-lead = O prazo vai até { TIME($deadline, style: "f") }. Até quando deve ir?
deadline-moved = Agora o prazo vai até { TIME($deadline, style: "f") }.
deadline-out-of-range = O prazo precisa estar no futuro e antes do último horário proposto. Tente **Definir agora** ou **Adicionar horários**.
send-asked-pick-too = Perguntei quais horários servem para { TITLE($what) }. Escolha os seus também.

absence-replace = Buscar substituto
absence-replacing = Estou procurando um substituto, e aviso se não achar ninguém.
absence-go-on = Seguir mesmo assim
absence-going-on = O plano segue mesmo assim. Quem mudar de ideia ainda pode ir.
absence-settled = Isso já foi resolvido. **Gerenciar** mostra como o plano está.
absence-nobody-going = Ninguém mais confirmou ainda. Tente outro horário ou cancele o plano.
question-best-changed = As respostas mudaram o melhor horário, então nada foi marcado ainda.
pick-saved-reluctant = Salvo: { $count } como sim, e { $reluctant } só se precisar. Você pode mudar aqui até um horário ser marcado.
