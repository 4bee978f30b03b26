calendar-command = Deixe o Convene planejar levando em conta suas agendas
calendar-command-link = Vincule uma agenda, que fica sempre atualizada
calendar-command-upload = Adicione uma agenda (.ics) ou uma escala (.csv) a partir de um arquivo
calendar-command-upload-file = Um arquivo .ics do seu app de agenda, o .zip do Google como vem ou um .csv com datas e horários
calendar-command-list = Veja suas agendas e mude como elas são lidas
calendar-command-unlink = Remova uma agenda
calendar-command-refresh = Atualize agora suas agendas vinculadas
calendar-command-subscribe = Receba um link privado que mantém seus planos no seu app de agenda
calendar-form-title = Vincular uma agenda
calendar-form-link = Link da agenda
calendar-form-link-hint = Ninguém mais vê. Só guardo quando você tem compromisso, nunca qual é.
calendar-form-link-example = https://… ou webcal://…
calendar-form-name = Nome (opcional)
calendar-form-name-example = Trabalho
calendar-form-ways = ### Onde encontrar o link
calendar-form-way = **{ provider-name }:** { $steps }
calendar-join-first = Para vincular uma agenda, você precisa se inscrever, aqui ou com `/join`. Depois eu a vinculo na hora.
calendar-progress-waiting = ⏳ Esperando o servidor da agenda. Uma agenda grande pode levar até { $seconds } segundos.
calendar-progress-downloading = ⏳ Baixando a agenda: { $megabytes } MB até agora.
calendar-progress-reading = ⏳ Lendo a agenda, que tem { $megabytes } MB.
calendar-linked = Agenda vinculada. Parece com a sua semana?
calendar-linked-again = Essa agenda já estava vinculada, então li de novo. Parece com a sua semana?
calendar-uploaded = Agenda enviada. Parece com a sua semana?
calendar-uploaded-again = Agenda enviada, no lugar do seu arquivo anterior com esse nome. Parece com a sua semana?
calendar-which-date = Que data é { QUOTE($written) }, na linha { $line }? Vou ler o arquivo todo desse jeito.
calendar-date-taken = Li { QUOTE($written) } como **{ $date }**, e as outras datas do mesmo jeito.
calendar-button-other-date = É { $date }
calendar-file-gone = Não tenho mais esse arquivo. Envie de novo com `/calendar upload`.
calendar-all-day-question = **Eventos de dia inteiro bloqueiam { $blocked } dos seus próximos { $days } dias.** Você não pode mesmo nesses dias? Se forem aniversários, datas letivas ou lembretes, posso ignorar os eventos de dia inteiro desta agenda.
calendar-button-all-day-busy = Sim, tenho compromisso
calendar-button-all-day-not-busy = Não, pode ignorar
calendar-refreshed = Tudo atualizado.
calendar-partly-refreshed = Não deu para atualizar tudo.
calendar-nothing-to-refresh = Não há agenda vinculada para atualizar.
calendar-unlinked = Removi { QUOTE($label) } e tudo o que li de lá.
calendar-link-fresh = ✅ Em dia, lida { TIME($readAt, style: "R") }.
calendar-link-stale = 🕓 Lida pela última vez { TIME($readAt, style: "R") }.
calendar-upload-fresh = ✅ Enviada { TIME($readAt, style: "R") }. Envie de novo quando sua agenda mudar.
calendar-upload-stale = 🕓 Enviada { TIME($readAt, style: "R") }. Envie de novo quando sua agenda mudar.
calendar-failing = ⚠️ Não deu para atualizar, então estou usando a cópia lida { TIME($readAt, style: "R") }.
calendar-failing-with-retry = { calendar-failing } Vou tentar de novo { TIME($retryAt, style: "R") }.
calendar-warning = ⚠️ { $warning }
calendar-never-busy = Nenhum horário ocupado nos próximos { $days } dias.
calendar-busy =
    { $periods ->
        [one] { $periods } período ocupado
       *[other] { $figures } períodos ocupados
    } nos próximos { $days } dias, { $hours ->
        [0] 0 horas
        [one] { $hours } hora
       *[other] { $hours } horas
    } no total.
calendar-free-events-count = Eventos marcados como livres contam como ocupados.
calendar-free-events-left-out = Alguns eventos estão marcados como livres, então não contam.
calendar-all-day-ignored = Eventos de dia inteiro são ignorados.
calendar-button-count-free = Contar eventos livres
calendar-button-leave-out-free = Ignorar eventos livres
calendar-button-count-all-day = Contar os de dia inteiro
calendar-button-ignore-all-day = Ignorar os de dia inteiro
calendar-button-unlink = Desvincular
calendar-button-declined = Convites recusados
calendar-owner-unknown = Alguém recusou alguns destes eventos. Se foi você, informe seu endereço em **{ calendar-button-declined }** e eles não vão contar.
calendar-owner = Os convites que { QUOTE($owner) } recusou não contam.
calendar-owner-address = Seu e-mail nesta agenda
calendar-owner-hint = Ele só me diz quais convites você recusou. Deixe vazio e eu o esqueço.
calendar-not-an-address = { QUOTE($text) } não é um e-mail. Informe aquele em que você recebe os convites, como `ann@example.org`.
calendar-owner-upload-again = Salvo. Não guardo arquivos, então isso vale quando você enviar o arquivo de novo com `/calendar upload`, com o mesmo nome.
calendar-list-title = Suas agendas
calendar-list-empty = Você não tem agendas, então uso só seus horários habituais. Adicione uma com `/calendar link` ou `/calendar upload`.
calendar-button-link = Vincular uma agenda
calendar-menu-show = Ver ou alterar uma agenda
calendar-menu-unlink = Escolha uma agenda para desvincular
calendar-which-to-unlink = Qual agenda devo remover?
calendar-kind =
    { $kind ->
       *[link] Vinculada
        [upload] Enviada
    }
subscribe-lead = Adicione este link uma vez ao seu app de agenda. Ele tem os planos a que você vai ou talvez vá, e acompanha mudanças e cancelamentos.
subscribe-renewed = Seu link antigo não funciona mais. Remova-o do seu app de agenda e adicione este.
subscribe-how =
    - **Google**, na web: Outras agendas > + > Do URL. O Google pode levar um dia para mostrar uma mudança.
    - **Apple:** Adicionar Calendário > Adicionar Calendário Assinado.
    - **Outlook:** Adicionar calendário > Inscrever-se da Web.
subscribe-secret = -# Qualquer pessoa com o link vê esses planos. **Novo link** desativa o antigo.
subscribe-new-link = Novo link
subscribe-off = Não posso dar um link, porque quem mantém este bot não configurou `PUBLIC_URL`.
subscribe-file = No lugar dele, aqui estão seus planos em um arquivo. Ele não acompanha mudanças nem cancelamentos.
subscribe-file-refused = O Discord não está aceitando arquivos aqui agora. Use este comando em uma DM comigo para receber seus planos em um arquivo.
subscribe-no-plans = Quando você confirmar presença em um plano, este comando dá um arquivo no lugar dele.
