plans-title = Seus planos
plans-none = Nada marcado por enquanto. Comece algo com `/plan what: Jogos de tabuleiro`.
plans-more = E mais { $count } depois destes.
plans-my-part =
    { $part ->
        [organiser] você organiza
        [queued] na lista de espera
        [going] você disse que vai
        [maybe] você disse talvez
        [no] você disse que não
        [picked] você escolheu seus horários
       *[unanswered] falta sua resposta
    }
plans-no-time-yet = Ainda sem horário
plans-invitation-link = [convite]({ $url })
plans-overlaps = ⚠️ conflita com outro plano
plans-decline = Não posso: { $what }
plans-pick = Escolher horários: { $what }
plans-leave = Sair da série: { $what }
plans-pick-one = Gerenciar um plano
plans-pick-another = Gerenciar outro plano
plans-manage = Gerenciar: { $what }
plans-next-round = o próximo será { $when }
plans-next-question = o próximo, a partir de { TIME($start, style: "D") }

tally-over = Encerrado.
tally-cancelled = Cancelado.
tally-picked = Com horários escolhidos: { $count } de { $asked }.
tally-going = Presenças: { $count } de { $seats }
tally-maybe = { $count } talvez
tally-unanswered = { $count } sem responder
tally-free =
    { $count ->
        [0] nenhuma vaga livre
        [one] { $count } vaga livre
       *[other] { $count } vagas livres
    }
tally-picked-open = Com horários escolhidos: { $count }.
tally-going-open = Presenças: { $count }
tally-waiting = { $count } na lista de espera

manage-button = Gerenciar
manage-not-allowed = Só quem organiza ou um moderador pode fazer isso. Seus planos estão em `/plans`.
manage-unknown-button = Não conheço esse botão. `/plans` mostra os atuais.
manage-delayed = ⚠️ Está salvo, mas ainda não consigo avisar os convidados. { $obstacle }
manage-again = Planejar de novo
manage-invitation-lost = ⚠️ O convite sumiu, mas as respostas até agora estão guardadas.
manage-repost = Publicar de novo aqui
manage-reposted = Publicado de novo.
manage-repost-refused = O Discord não me deixou publicar aqui. Tente outro canal.
manage-repost-needless = O convite ainda está lá, então não precisa publicar de novo.
manage-repost-unseen = Este canal não é visível para { USERS($userIds) }. Use `/plans` em um que seja.
manage-asker = 🙋 { USER($userId) } pede uma vaga.
manage-absent = ⚠️ Não vamos poder contar com { USERS($userIds) }. A reserva fica mantida até você decidir.
manage-waiting = À espera de uma vaga: { USERS($userIds) }.
manage-admit = Dar uma vaga
manage-admit-next = Dar a próxima vaga livre
manage-add-seat = Abrir mais uma vaga
manage-turn-down = Desta vez não
manage-asker-seated = { USER($userId) } tem uma vaga.
manage-asker-queued = { USER($userId) } está na lista de espera.
manage-asker-turned-down = Avisei { USER($userId) } que desta vez não há vaga.
manage-asker-gone = Esse pedido já foi respondido ou retirado.
manage-most-seats = Um plano tem no máximo { $most } vagas.
manage-shrink = Manter o grupo com { $size }
manage-shrunk = Tirei as vagas livres e parei de procurar.
manage-nobody-left = Ninguém mais tem vaga. Tente outro horário ou cancele o plano.
manage-nudge = Dar um toque
manage-nudging =
    Dando um toque em { $count ->
        [one] { $count } pessoa
       *[other] { $count } pessoas
    }.
manage-nobody-to-nudge = Todo mundo já respondeu, então não há em quem dar um toque.
manage-nudged-lately = Já dei um toque há pouco. Você pode dar outro { TIME($nextAt, style: "R") }.
manage-reschedule = Remarcar

reschedule-none = Pelo que sei, o pessoal de { TITLE($what) } não tem outro horário em comum nos { $days } dias mais próximos. Mesmo assim, você pode indicar um ou perguntar. **Planejar de novo** procura outro grupo.
reschedule-type = Digitar um horário
reschedule-form-title = Remarcar o plano
reschedule-next = Pelo que sei, a melhor alternativa para { TITLE($what) } é { $when }. Se você remarcar, pergunto a quem ainda não disse que pode.
reschedule-next-including = Pelo que sei, a melhor alternativa para { TITLE($what) } é { $when }. Se você remarcar, convido { USERS($userIds) } de novo. Pergunto outra vez a quem ainda não escolheu esse horário.
reschedule-move = Mudar para { $time }
reschedule-confirm = Mudar { TITLE($what) } para { $when }, por { $length }? Vou avisar os convidados e perguntar de novo.
reschedule-same-time = Já está marcado para { $when }.
reschedule-outdated = Esse horário não serve mais para todo mundo, então nada mudou.
reschedule-moved = Remarcado para { $when }. Vou perguntar de novo a quem ainda não disse que pode.

manage-cancel = Cancelar o plano

cancel-confirm = Cancelar o plano { TITLE($what) } de { $when }? Vou avisar os convidados.
cancel-confirm-question = Cancelar { TITLE($what) }? Vou avisar os convidados.
cancel-confirm-series = { TITLE($what) } se repete. Cancelo só este encontro ou encerro a série também? Nos dois casos, aviso os convidados.
cancel-yes = Sim, cancelar
cancel-done = Cancelado.

repeat-menu = Repetir
repeat-never = Não se repete
repeat-weekly = Repetir toda semana
repeat-weekly-hint = No mesmo dia da semana, no mesmo horário
repeat-fortnightly = Repetir a cada duas semanas
repeat-fortnightly-hint = Semana sim, semana não, no mesmo horário
repeat-monthly = Repetir todo mês
repeat-monthly-hint = No mesmo dia da semana de cada mês, como a primeira sexta
repeat-started =
    O plano se repete { $every ->
       *[week] toda semana
        [fortnight] a cada duas semanas
        [month] todo mês
    }, com estas pessoas e neste horário. Quando um encontro acaba, convido para o próximo.
repeat-asking =
    { $every ->
       *[week] Perguntar toda semana
        [fortnight] Perguntar a cada duas semanas
        [month] Perguntar todo mês
    }
repeat-asking-hint = A cada encontro, todo mundo escolhe os horários que servem
repeat-started-asking =
    O plano se repete { $every ->
       *[week] toda semana
        [fortnight] a cada duas semanas
        [month] todo mês
    }. Alguns dias antes, pergunto a essas pessoas quando dá.
repeat-needs-time = Este plano ainda não tem horário, então não pode se repetir na mesma hora. Escolha **Perguntar toda semana** ou espere ele ser definido.
repeat-organiser-may-not = { USER($userId) } não pode planejar aqui, então não posso publicar outros encontros em seu nome. Um admin pode mudar quem planeja, em `/setup`.
repeat-ended = O plano não se repete.

thread-start = Criar um tópico
thread-started = O tópico está aberto: { CHANNEL($threadId) }
thread-wrong-channel = O Discord não tem tópicos neste tipo de canal. Vocês podem conversar logo abaixo do convite.
thread-refused = O Discord não abriu o tópico. Vocês podem conversar logo abaixo do convite.

event-add = Criar evento (todos veem)
event-added = { TITLE($what) } já está nos eventos do servidor. Se o plano for remarcado ou cancelado, o evento acompanha.
event-delayed = O Discord não está respondendo agora. Crio o evento assim que ele voltar.
event-refused = O Discord não criou o evento. Talvez o plano já tenha começado, ou o servidor já tenha 100 eventos.
event-needs-permission = Preciso da permissão **Criar eventos** neste servidor. Peça a um admin.

repeat-skip = Pular este encontro
repeat-skipped = Este encontro foi cancelado, e a série continua depois dele.
repeat-end = Encerrar a série
repeat-round-differs = 🔁 Suas mudanças valem só para este encontro.
repeat-keep = Aplicar à série toda
repeat-kept = Suas mudanças agora valem para todos os próximos encontros.
repeat-none = Este plano não se repete mais. `/plans` mostra como ele está.
repeat-not-yours = A série é de { USER($organiserId) }, então só essa pessoa ou um moderador pode alterá-la. Você ainda pode alterar ou pular este encontro.
repeat-leave = Sair da série
repeat-left = Você saiu da série { TITLE($what) } e não vai mais receber convites para ela.
repeat-left-after = { repeat-left } Sua vaga de { $when } continua valendo, a menos que você diga o contrário.
repeat-not-in = Essa série acabou ou não inclui você, então não há do que sair.
repeat-organiser-stays = Você organiza esta série. Em **Gerenciar** você pode encerrá-la, ou escolher **Transferir o plano** e depois **Aplicar à série toda**.
repeat-skip-confirm = Pular este encontro de { TITLE($what) }? Vou avisar os convidados, e a série continua.
repeat-skip-yes = Sim, pular
repeat-end-confirm = Encerrar a série { TITLE($what) }? Vou avisar as pessoas de sempre.
repeat-ended-now = A série acabou.
repeat-leave-confirm = Sair da série { TITLE($what) }? Não vou convidar você para os próximos encontros.
repeat-leave-yes = Sim, sair
repeat-pause = Pausar a série
repeat-paused = A série está pausada, por no máximo seis meses. Um encontro já planejado continua de pé.
repeat-resume = Retomar a série
repeat-keep-going = Manter
repeat-resumed = A série continua.
repeat-drop = Parar de convidar
repeat-dropped = { USER($userId) } não faz mais parte desta série, e já avisei.
repeat-not-regular = { USER($userId) } não faz mais parte desta série, então nada mudou.
repeat-take-over = Assumir
repeat-orphaned = Ninguém organiza esta série. Uma das pessoas de sempre pode tocar em **Assumir** no canal dela.
repeat-has-organiser = Agora { USER($userId) } organiza esta série, então não há o que assumir.
repeat-only-regulars = Só as pessoas de sempre podem assumir esta série. Com `/plan` você cria a sua.
repeat-ask-me = Sempre me perguntar
repeat-asking-you = De agora em diante, aviso você de todo encontro de { TITLE($what) }. Isso não confirma sua presença, então responda também a este se quiser ir.

edit-button = Editar
edit-form-title = Editar o plano
edit-title = Título
edit-place = Local
edit-note = Observação
edit-time = Horário
edit-time-hint = Ex.: 20:30 ou próximo sábado às 20h. Se mudar, pergunto de novo aos convidados.
edit-length = Duração
edit-length-hint = Ex.: 2h ou 90 min. Se ficar mais longo, pergunto de novo aos convidados.
edit-saved = Salvo. As respostas dos convidados continuam valendo.
edit-lengthened = Salvo. O plano ficou mais longo, então vou perguntar de novo a todo mundo.
edit-unchanged = Nada mudou.
edit-problem =
    ⚠️ { $count ->
        [one] Deixei uma parte como estava.
       *[other] Deixei { $count } partes como estavam.
    } { $problems }
edit-no-common-time = Não sei de nenhum horário em { QUOTE($typed) } que sirva para todo mundo. Indique uma hora exata para remarcar mesmo assim.
edit-rest-saved = Suas outras mudanças foram salvas.
edit-time-passed = Esse horário já passou, então nada mudou. Toque em **Editar** para digitar outro.
edit-needs-hour = Um plano de algumas horas precisa de hora para começar. Digite também em **Horário**, por exemplo `sábado às 19h`.
reminder-menu = Lembrete
reminder-choice =
    { $reminder ->
       *[hour] Lembrar uma hora antes
        [day] Lembrar um dia antes
        [both] Lembrar um dia e uma hora antes
        [none] Sem lembrete
    }
reminder-saved = Mudei o lembrete.

guests-button = Convidados e vagas
guests-lead = { TITLE($what) } tem { $seats } vagas. Para quem é?
guests-added = Convidei { USERS($userIds) }.
guests-known = Já perguntei a { USERS($userIds) }. Quem recusou pode mudar a própria resposta.
guests-remove = Remover um convidado
guests-removed = { USER($userId) } não tem mais convite.
guests-has-no-seat = { USER($userId) } não tem mais vaga neste plano. **Gerenciar** mostra como ele está.
guests-seats = Mudar o número de vagas
guests-seat-count = { $count } vagas
guests-seats-changed = O plano agora tem { $count } vagas.
guests-seats-out-of-range = Agora o plano pode ter de { $least } a { $most } vagas. Para ter menos, remova um convidado antes.
guests-hand-over = Transferir o plano
guests-handed-over = Agora { USER($userId) } organiza { TITLE($what) }. Você continua no plano.
guests-round-handed-over = Agora { USER($userId) } organiza este encontro. **Aplicar à série toda** transfere a série também.
guests-heir-not-joined = { USER($userId) } não se inscreveu, e isso é necessário para organizar. Peça que use `/join` ou escolha outra pessoa.
guests-heir-cannot-plan = { USER($userId) } não pode planejar aqui, então não posso transferir. Escolha outro convidado.
guests-heir-silent = { USER($userId) } ainda não respondeu. Transfira depois da resposta ou escolha outro convidado.

event-member-may-not = Um evento do servidor exige a permissão **Criar eventos**, que você não tem. Peça a um moderador para tocar aqui por você.

moderate-button = Moderar
moderate-not-allowed = Moderar planos exige Gerenciar servidor, Gerenciar eventos ou Gerenciar mensagens. Os seus estão em `/plans`.
moderate-lead =
    { $count ->
        [0] Não há planos em andamento neste servidor.
        [one] Há um plano em andamento neste servidor.
       *[other] Há { $count } planos em andamento neste servidor, com os alterados mais recentemente primeiro.
    }
moderate-plan-menu = Abra um plano para alterar ou cancelar
moderate-next-page = Próxima página
moderate-plan-of = Organizado por { USER($userId) } em { CHANNEL($channelId) }.
moderate-bar-menu = Proibir um membro de planejar
moderate-bar-organiser = Proibir de planejar
moderate-unbar-menu = Deixar um membro planejar de novo
moderate-barred = { USER($userId) } não pode mais criar nem alterar planos aqui, a menos que seja admin. Ainda pode receber convites.
moderate-barred-list = Sem permissão para planejar: { USERS($userIds) }.
moderate-too-many-barred = Posso proibir no máximo { $most } membros. Retire uma proibição antes, ou deixe só um cargo planejar, em `/setup`.
moderate-stop =
    { $count ->
        [one] Cancelar o plano da pessoa
       *[other] Cancelar os { $count } planos da pessoa
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } não tem planos em andamento.
        [one] Cancelei o plano de { USER($userId) }.
       *[other] Cancelei { $count } planos de { USER($userId) }.
    }
repeat-earlier-round = Esse é um encontro anterior, então nada mudou. Os controles do mais recente estão em `/plans`.
guests-still-in-thread = Não consegui tirar essa pessoa do tópico privado, então peça isso a um moderador.
