join-button = Tô dentro
join-what-is-stored = O que fica salvo
join-consent-counting = Enquanto a contagem estiver ativada, conto quantas vezes os membros inscritos trocam respostas, menções e reações, conversam, ficam na mesma chamada ou vão juntos a um plano, inclusive no histórico recente, se um admin permitir. Nunca leio o que você escreve. `/me forget` apaga tudo.
join-consent-not-counting = Guardo seu fuso horário, seus horários e os amigos que você indicar. Nunca leio suas mensagens, e perguntaria a você antes de contá-las. `/me forget` apaga tudo.
join-small-print = -# Guardo seu fuso e seus horários. Onde a contagem está ativada, conto quanto você interage com outros membros, inclusive no histórico recente, mas nunca leio o que você escreve. `/me forget` apaga tudo.
join-is-it = **São { $time } aí onde você está?** Se sim, basta um toque. Se não, ou para definir seus horários, toque em **Tô dentro**.
join-yes = Sim, são { $time }
join-offer = Você nunca precisa se inscrever para responder. Com a inscrição, posso sugerir você para os planos dos seus amigos, em horários bons para você.
join-to-befriend = Para indicar amigos, você precisa se inscrever. Depois eu adiciono na hora.
join-to-plan = Para planejar, você precisa se inscrever. Depois sigo direto com o seu plano.
join-to-answer = Neste servidor, os planos são só para quem se inscreveu. Inscreva-se e eu repasso sua resposta na hora.
join-needs-zone = Primeiro preciso do seu fuso horário, por exemplo `/join timezone: São Paulo`.
join-still-erasing = Ainda estou apagando seus dados. Tente de novo em um minuto.

joined-first-time = Você está dentro! Agora posso sugerir você para planos aqui.
joined-again = Você já se inscreveu aqui. Isto é o que tenho agora:
joined-next-steps = `/me hours` muda isso, e `/plan` reúne um grupo.
counting-turned-on = **A contagem agora está ativada aqui**, para eu sugerir pessoas que se conhecem. Você se inscreveu sem ela, então nada seu é contado até você concordar. Dá para planejar de qualquer jeito.
counting-agree = Concordo
counting-decline = Não, valeu
counting-agreed = Valeu. Agora descubro quem você conhece aqui pela frequência com que você interage.
counting-declined = Nada seu é contado aqui. Se mudar de ideia, `/join` pergunta de novo.

form-join-title = Inscreva-se no Convene
form-hours-title = Seus horários habituais
form-zone = Fuso horário
form-zone-hint = Uma cidade perto de você, ou que horas são aí.
form-zone-is-it = São { $time } aí? Então deixe em branco. Se não, digite uma cidade ou a sua hora.
form-boxes = Quando você costuma estar livre?
form-box =
    { $box ->
        [weekday-mornings] Dias úteis de manhã
        [weekday-afternoons] Dias úteis à tarde
       *[weekday-evenings] Dias úteis à noite
        [weekend-days] Fins de semana de dia
        [weekend-evenings] Fins de semana à noite
        [late-nights] Tarde da noite
    }, { $hours }
form-zone-example = São Paulo
form-hours = Horários habituais
form-hours-hint-new = Só se as opções não servirem. O que você digitar aqui vale no lugar delas.
form-hours-hint-change = Quando você costuma estar livre. Deixe em branco para manter.
form-hours-example = seg-sex 18h-23h, fins de semana 10h-1h

habits-zone = **Fuso horário:** { $zone }
habits-hours = **Horários habituais:** { $hours }
habits-default-hours = **Horários habituais:** { $hours } (o padrão)

card-post = Publicar o cartão
card-title = Quer receber convites para os rolês?
card-body = O Convene encontra pessoas que se conhecem e um horário em que todas estão livres. Inscreva-se para criar planos com `/plan` e aparecer como sugestão nos dos outros.
card-consent-heading = Com o que você concorda
card-posted = O cartão de inscrição foi publicado. Fixe-o para quem chegar depois também ver.
card-wrong-channel = Não posso publicar aqui. Tente em um canal de texto.
card-bot-cannot-post = Não tenho { ALL($permissions) } neste canal. Um admin pode liberar, ou você pode tentar outro canal.
card-too-soon = O cartão de inscrição acabou de ser publicado. Você pode publicar de novo { TIME($nextAt, style: "R") }.

help-title = O que você quer fazer?
help-commands =
    {"**"}Um jantar com amigos**
    `/plan what: Jantar with: @Ana @Leo`
    {"**"}Uma campanha, na noite que der**
    `/plan what: Campanha with: @Ana @Leo @Eva needs: @Gwen at-least: 4 when: toda semana`
    {"**"}Uma noite do clube para todos**
    `/plan what: Noite do clube open: True when: toda quinta às 19h`
    {"**"}Uma viagem**
    `/plan what: Viagem with: @Ana @Leo duration: um fim de semana when: próximos 3 meses`
help-for-you =
    `/plans` lista o que vem aí.
    `/join` me deixa sugerir você para planos.
    `/me away`, `/calendar link` e `/calendar upload` dizem quando você não pode.
    `/me avoid` mantém você longe de alguém.
    `/me forget` apaga seus dados.
help-ties-heading = Como sei quem você conhece
help-ties-counting = Pelos amigos que você indica com `/me friend` e por respostas, menções, reações, conversas, tempo em canais de voz e planos em comum entre duas pessoas inscritas. Precisa ser mútuo, e diminui com o tempo. Ninguém nunca vê uma pontuação.
help-ties-not-counting = Só pelos amigos que você indica com `/me friend`. A contagem está desativada aqui.
help-stored-heading = O que fica salvo
help-stored =
    Até você se inscrever: só seu ID e suas respostas nos planos em que indicam você ou que você responde, sua lista de pessoas a evitar e `/me invitations`, se você definir, e por um dia quantas vezes alguém notificou você.
    Depois da inscrição: seu fuso, seus horários e ausências, suas listas de amigos e de pessoas a evitar, os links e horários ocupados das suas agendas, seus planos{ $counting ->
        [on] , e uma contagem, que diminui com o tempo, de quanto você interage com cada membro
       *[off] {""}
    }.
    Tudo é criptografado. Nunca guardo o que você escreve, nem os títulos dos eventos da agenda.
help-privacy-heading = Sua privacidade
help-privacy = Ninguém mais vê seu círculo, sua lista de pessoas a evitar ou o que há na sua agenda. Quem planeja com você fica sabendo de alguns horários em que você está livre. `/me export` entrega todos os seus dados, e `/me forget` apaga tudo. Os dois também funcionam por mensagem direta.
help-policy-button = Política de privacidade
help-policy-attached = Aqui está a política de privacidade.
