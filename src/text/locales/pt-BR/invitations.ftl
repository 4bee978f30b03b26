plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), por { DURATION($minutes) }
plan-days = 🗓️ { $days }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = Este plano não está mais salvo. Crie outro com `/plan`.
plan-was-cancelled = Este plano foi cancelado. Crie outro com `/plan`.
plan-is-over = Este plano já acabou. Crie outro com `/plan`.
plan-has-no-time = Este plano está sem horário por enquanto, porque estou perguntando quais servem. `/plans` mostra o que você pode fazer.
plan-member-just-left = Alguém deste plano acabou de sair do Convene. Tente de novo.

invitation-invites = { USER($organiserId) } convida { USERS($guestIds) } para { TITLE($what) }.
invitation-is-planning = { USER($organiserId) } está organizando { TITLE($what) }.
invitation-headline-cancelled = O plano { TITLE($what) } foi cancelado.
invitation-headline-over = O plano { TITLE($what) } já acabou.
invitation-repeats =
    🔁 { $every ->
       *[week] Toda semana
        [fortnight] A cada duas semanas
        [month] Todo mês
    }
invitation-repeats-asking =
    🔁 Pergunto quando dá { $every ->
       *[week] toda semana
        [fortnight] a cada duas semanas
        [month] todo mês
    }
invitation-series-paused = 🔁 A série está pausada
invitation-stale-reactions = -# Um ✅ ou ❌ anterior não vale mais. Toque em **Vou** ou **Não posso** para responder.
invitation-cancelled = **Cancelado.**
invitation-given-up = **Cancelado:** não houve gente suficiente a tempo.
invitation-over = Este plano já acabou.
invitation-confirmed = **Confirmado:** todo mundo vai.
invitation-is-on =
    {"**"}Confirmado:** já tem gente suficiente{ $free ->
        [0] {""}
        [one] , e resta { $free } vaga de { $seats }
       *[other] , e restam { $free } vagas de { $seats }
    }.
invitation-needs = Vai rolar assim que { $atLeast } confirmarem.
invitation-gives-up = Termina { TIME($endsAt, style: "R") } se não houver gente suficiente.
invitation-file = Abra o arquivo para adicionar à sua agenda.
invitation-no-file = Não há arquivo de agenda, porque me falta **Anexar arquivos** ou o envio de arquivos está bloqueado aqui.
invitation-seats =
    { $free ->
        [0] { $seats } vagas.
        [one] { $free } vaga livre de { $seats }.
       *[other] { $free } vagas livres de { $seats }.
    }
invitation-open-call = **Convite aberto:** { invitation-seats } Por ordem de chegada.
invitation-how-to-answer = { invitation-seats } Responda com um botão ou reaja com ✅ ou ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = e mais { $count }
invitation-unanswered = Sem resposta
invitation-queue = Lista de espera
invitation-open = Abrir o convite
invitation-must-be-there = 🎯 Precisa de: { $counts }
invitation-for-role = É para { ROLE($roleId) }.
invitation-open-to-all = **Convite aberto:** toque em **Vou** para confirmar.
invitation-anyone = **Confirmado.** Ainda cabe mais gente.
invitation-call-full = Está lotado, então **Vou** põe você na lista de espera.
needs-someone-gone = alguém que já saiu
shortage-of-people = tem { $going } das { $needed } pessoas necessárias
shortage-of-needs = ainda precisa de { ALL($missing) }
who-is-going = Quem vai
who-is-going-lead = { TITLE($what) }, página { $page } de { $pages }

event-description = Organizado com o Convene, por convite. Referência { $planId }
event-no-place = Veja o convite

rsvp-going = Vou
rsvp-maybe = Talvez
rsvp-no = Não posso
rsvp-ask = Pedir uma vaga
rsvp-take-seat = Aceitar a vaga
rsvp-pass = Passo

add-to-calendar = Adicionar à minha agenda
add-to-calendar-lead = { TITLE($what) } será { $when }. Toque na sua agenda ou abra o arquivo.
add-to-google = Google Agenda
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (trabalho ou escola)

rsvp-said-going = Você confirmou presença em { TITLE($what) }, { $when }.
rsvp-said-maybe = Você respondeu talvez para { TITLE($what) }. Sua vaga está guardada; toque em **Vou** quando souber.
rsvp-said-no = Anotado: você não pode participar de { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } Outro horário serviria? Escolha quantos quiser, caso o plano mude.
rsvp-organiser-said-no = { rsvp-said-no } Você continua organizando, e o plano segue sem você.
rsvp-organiser-said-no-not-on = { rsvp-said-no } Você continua organizando, mas o plano não está confirmado: { $shortage }.
rsvp-queued = Você está na lista de espera de { TITLE($what) }. Eu aviso se uma vaga ficar para você.
rsvp-asked = Você pediu uma vaga em { TITLE($what) }. Eu aviso o que quem organiza decidir.
rsvp-not-needed = Não precisa responder: é um convite aberto, e ninguém está esperando sua resposta.
rsvp-not-invited = Você não tem convite para { TITLE($what) }, mas pode pedir uma vaga a quem organiza.
rsvp-no-seat = Não tenho vaga para você desta vez. Crie seu próprio plano com `/plan`.
rsvp-queue-full = A lista de espera deste plano está cheia. Crie o seu com `/plan`.
rsvp-queued-for-needs = As últimas vagas de { TITLE($what) } são para quem ainda faz falta, então você está na lista de espera. Eu aviso se uma vaga ficar para você.
rsvp-needs-role = Aqui só pode confirmar quem tem { ROLE($roleId) }. Com `/plan` você cria seu próprio plano.

clash-warning = ⚠️ Você aceitou planos com horários em conflito: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Abriu uma vaga para você em { TITLE($what) }, { $when }.
notice-offer-with-deadline = { notice-offer } Sem resposta até { TIME($endsAt, style: "f") }, ela passa para outra pessoa.
notice-seated = Agora você tem uma vaga em { TITLE($what) }, { $when }.
notice-queued = { TITLE($what) } ficou para { $when }, mas há mais gente disponível do que vagas. Você está na lista de espera, e eu aviso se uma vaga ficar para você.
notice-absent = Não vamos poder contar com { USERS($userIds) } em { TITLE($what) }, { $when }. Como a escolha foi sua, a reserva fica mantida até você decidir. **Remarcar** oferece horários que servem para o grupo todo.
notice-short = O plano { TITLE($what) } de { $when } está chegando e não está confirmado: { $shortage }.
notice-off = O plano { TITLE($what) } de { $when } não está mais confirmado: { $shortage }.
notice-refilling = Estou buscando um substituto.
notice-not-on = O plano não está confirmado: { $shortage }.
notice-need-dropped = Um cargo necessário em { TITLE($what) } foi excluído, então o plano não precisa mais dele.
notice-asked = { TITLE($what) } precisa de outro horário. Escolha os que servem para você até { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Quais horários servem para { TITLE($what) }? O pessoal está esperando sua resposta.
notice-settled = { TITLE($what) } ficou para { $when }. Você disse que podia, então marquei **Vou**.
notice-settled-unanswered = { TITLE($what) } ficou para { $when }. Quem escolheu esse horário está em **Vou**. Os demais podem ir?
notice-settled-partly = { TITLE($what) } ficou para { $when }, e marquei **Vou** para quem escolheu esse horário. { USERS($userIds) }, dá para ir?
notice-called-off = O plano { TITLE($what) } foi cancelado.
notice-unfilled =
    Não achei ninguém para { $free ->
        [one] { $free } vaga livre
       *[other] { $free } vagas livres
    } em { TITLE($what) }, { $when }. Vou continuar procurando, a menos que você prefira mudar o plano.
notice-find-time = Buscar outro horário
notice-seat-request = Pedido de vaga em { TITLE($what) }, feito por { USERS($userIds) }.
notice-decide = Decidir
notice-closed = -# Uma mensagem anterior sobre { PLAIN($what) } não vale mais.
notice-nudge = Você pode participar de { TITLE($what) }, { $when }?
notice-moved = { TITLE($what) } mudou para { $when }. Você pode ir?
notice-lengthened = { TITLE($what) }, { $when }, agora dura { $length }. Você ainda pode ir?
notice-turned-down = Você pediu uma vaga em { TITLE($what) }, { $when }. Desta vez não há vaga para você.
notice-filled = Já tem gente suficiente: { TITLE($what) } começa agora.
notice-new-length = { TITLE($what) }, { $when }, agora dura { $length }. Sua resposta continua valendo.
notice-place-changed = { TITLE($what) }, { $when }, mudou de local. Sua resposta continua valendo.
notice-place-removed = { TITLE($what) }, { $when }, não tem mais local definido. Sua resposta continua valendo.
notice-time-reopened = { TITLE($what) } precisa de outro horário, e estou perguntando aos convidados. Você continua na lista de espera.
notice-times-added = Há mais horários para escolher em { TITLE($what) }. Dê uma olhada até { TIME($deadline, style: "f") }.
notice-avoided-guest = Em { TITLE($what) }, { $when }, agora também há vaga para { USERS($userIds) }, que você evita. Ninguém mais sabe deste aviso.
notice-guest-gone = Alguém que você convidou para { TITLE($what) } em { $when } não está mais entre os convidados, e o plano não está confirmado: { $shortage }.
notice-calendar-clash = ⚠️ Sua agenda agora tem algo durante { TITLE($what) } em { $when }. Você continua em **{ rsvp-going }**, e ninguém mais fica sabendo.
notice-invited = { USER($organiserId) } convida você para { TITLE($what) }, { $when }.
notice-removed = Os convidados de { TITLE($what) }, { $when }, mudaram, e você não tem mais vaga.
notice-handed-over = Agora é você quem organiza { TITLE($what) }, { $when }.
notice-clashing-offer = { notice-offer } O horário conflita com outro plano que você aceitou depois, então não confirmei sua presença. Sem resposta até { TIME($endsAt, style: "f") }, a vaga passa para outra pessoa.
notice-skipped = O encontro { TITLE($what) } de { $when } foi cancelado. A série continua depois dele.
notice-cancelled = O plano { TITLE($what) } de { $when } foi cancelado.
notice-organiser-left = O plano { TITLE($what) } de { $when } foi cancelado, porque ninguém mais o organiza.
notice-reminder = ⏰ Lembrete: { TITLE($what) } começa { TIME($start, style: "R") } ({ TIME($start, style: "t") }).
notice-day-reminder = ⏰ Lembrete: { TITLE($what) } será { $when }.
notice-maybe-decide = { USERS($userIds) }: a resposta foi “talvez”. Vai dar para ir?
notice-maybes-decide = Se você respondeu “talvez”: vai dar para ir?
notice-series-ended = A série { TITLE($what) } acabou. Não haverá novos encontros.
notice-new-round = O próximo encontro de { TITLE($what) } será { $when }. Você vai?
notice-new-question = É hora de planejar o próximo encontro de { TITLE($what) }. Quais horários servem para você?
notice-round-moved = O próximo encontro de { TITLE($what) } será { $when }, porque o horário de sempre não serviu.
notice-round-without = O próximo encontro de { TITLE($what) } será { $when }, sem { USERS($userIds) }.
notice-round-not-asked = Não consegui perguntar a { USERS($userIds) } sobre o próximo encontro de { TITLE($what) }.
notice-stand-ins = Convidei { USERS($userIds) } no lugar.
notice-round-skipped = Não haverá o encontro { TITLE($what) } de { $when }. A série continua depois.
notice-round-without-time = Nenhum horário serviu para o encontro de { TITLE($what) } previsto a partir de { TIME($from, style: "D") }, então ele não acontece.
notice-round-called-off = Este encontro de { TITLE($what) } foi cancelado. A série continua depois dele.
notice-round-organiser-left = Este encontro de { TITLE($what) } foi cancelado, porque ninguém mais o organiza.
notice-regular-left = { USERS($userIds) } saiu da série { TITLE($what) }.
notice-regular-dropped = Tirei { USERS($userIds) } da série { TITLE($what) }. Quem organiza pode adicionar qualquer pessoa de volta.
notice-regular-missing = { USER($userId) } faltou a { TITLE($what) } três vezes seguidas. Continuo convidando, a menos que você diga o contrário.
notice-series-in-doubt = Três encontros seguidos de { TITLE($what) } não aconteceram. Quer manter a série? Se você não responder e mais três falharem, ela acaba.
notice-series-paused = A série { TITLE($what) } está pausada. Só haverá novo encontro quando quem organiza retomar.
notice-series-orphaned = Ninguém mais organiza a série { TITLE($what) }. Ela acaba em uma semana, a menos que alguém de vocês assuma.
notice-series-ending = A série { TITLE($what) } vai acabar. Os encontros já publicados continuam de pé, e não haverá novos.
notice-series-ended-with = A série { TITLE($what) } acabou, e o encontro de { $when } foi cancelado.

rsvp-asked-already = Você não tem vaga neste plano e não pode pedir de novo. Com `/plan` você cria seu próprio plano.

notice-short-silent = Não tive resposta de { USERS($userIds) }.
notice-series-handed-over = Agora é você quem organiza todos os encontros de { TITLE($what) }.
thread-welcome = Este tópico é para falar de { TITLE($what) }.
