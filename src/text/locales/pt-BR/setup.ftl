welcome =
    {"**"}Oi, eu sou o Convene.** Encontro pessoas que se conhecem e um horário em que todas estão livres.
    Experimente `/plan`. Seus convidados não precisam se inscrever. Tem mais em `/help`.
welcome-admins = **Admins:** para saber quem conhece quem, posso contar as respostas entre pessoas inscritas, dos últimos { $days } dias. Nunca leio o que escreveram. Vale para todos os canais que vejo, menos os que você deixar de fora em **Configurar**.
welcome-admins-not-counting = **Admins:** um toque publica um cartão para os membros se inscreverem, e assim posso sugeri-los para planos.
welcome-start = Publicar cartão e ler histórico
welcome-done =
    { $history ->
        [read] O cartão de inscrição foi publicado, e vou ler o histórico recente de cada pessoa que se inscrever, em até um minuto.
       *[unread] O cartão de inscrição foi publicado.
    } Fixe o cartão para quem chegar depois também ver. As outras configurações estão em `/setup`.
welcome-set-up = Configurar

setup-needs-admin = Configurar exige a permissão Gerenciar servidor. Para participar, use `/join`.
setup-unknown-setting = Não conheço essa configuração. Use `/setup` de novo.
setup-title = Configurar o Convene
setup-refresh = Atualizar
setup-permissions-complete = Tenho tudo de que preciso neste canal.
setup-permissions-missing = ⚠️ Neste canal, não tenho **{ ALL($permissions) }**. Libere para o meu cargo em Config. do servidor → Cargos, ou nas permissões do canal.
setup-members =
    { $count ->
        [0] Ninguém se inscreveu ainda
        [one] { $count } membro se inscreveu
       *[other] { $count } membros se inscreveram
    }.
setup-counting-heading = Contagem
setup-counting-on = **Ativada.** Conto quanto os inscritos interagem, sem ler o que escrevem.
setup-counting-off = **Desativada.** Os planos usam os amigos que os membros indicam com `/me friend`. Se você ativar, pergunto antes a quem se inscreveu nesse meio-tempo.
setup-counting-off-everywhere = **Desativada** em todos os servidores, por decisão de quem mantém este bot. Os planos usam os amigos que os membros indicam com `/me friend`.
setup-counting-ignored = Ignorando: { CHANNELS($channelIds) }.
setup-counting-turn-on = Ativar a contagem
setup-counting-turn-off = Desativar a contagem
setup-counting-keep = Manter a contagem
setup-counting-confirm-off = Desativar a contagem também **apaga tudo o que já foi contado** neste servidor. Os membros, seus horários e os amigos que indicaram ficam, e `/plan` continua funcionando com isso.
setup-ignore-menu = Canais e categorias a ignorar
setup-ignore-explained = Não conto nada nos que você escolher, nem nos tópicos deles.
setup-page-channels = Ignorar canais
setup-history-heading = Histórico recente
setup-history-read = Ler histórico recente
setup-history-stop = Parar de ler o histórico
setup-history-offer = Também posso contar as respostas dos últimos { $days } dias, e as que eu perder offline.
setup-history-stopped = **Parado.** { setup-history-offer }
setup-history-message-count =
    { $messages ->
        [0] 0 mensagens
        [one] { $messages } mensagem
       *[other] { $messages } mensagens
    }
setup-history-channel-count =
    { $channels ->
        [0] 0 canais
        [one] { $channels } canal
       *[other] { $channels } canais
    }
setup-history-reading = **Lendo…** { setup-history-message-count } até agora; concluí { $done } de { setup-history-channel-count }.
setup-history-unreadable = ⚠️ Não consigo ler nenhum canal. Libere para mim **Ver canal** e **Ver histórico de mensagens**, depois toque em Atualizar.
setup-history-awaits-members = **Permitido.** Começo assim que dois membros se inscreverem.
setup-history-starting = **Começando…**
setup-history-done =
    {"**"}Concluído** { TIME($finishedAt, style: "R") }: { setup-history-message-count } em { setup-history-channel-count }. { $newcomers ->
        [waiting] Logo leio o histórico dos membros mais novos.
       *[none] Leio o histórico de cada membro que se inscrever depois.
    }
setup-history-needs-counting = A contagem está desativada neste servidor, então não há por que ler o histórico. Ative-a primeiro.
setup-planners-heading = Quem pode planejar
setup-planners-everyone = Todo mundo. Escolha um cargo abaixo para limitar.
setup-planners-role = Admins e membros com { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Só admins, porque o cargo escolhido foi excluído. Escolha outro e depois limpe a seleção se todo mundo puder planejar.
setup-planners-menu = Quem pode planejar (vazio para todos)
setup-language = Publico em **{ $language }**.
setup-page-language = Idioma
setup-language-menu = Idioma das mensagens públicas
setup-language-automatic = O idioma do servidor no Discord
setup-guests-heading = Quem pode receber convites
setup-guests-anyone = Qualquer pessoa, inscrita ou não.
setup-guests-joined-only = Só membros inscritos.
setup-guests-keep-to-joined = Só membros inscritos
setup-guests-allow-anyone = Permitir qualquer pessoa
setup-moderation = O AutoMod não verifica os títulos, locais ou observações dos membros no que eu publico.
